import Link from 'next/link'

/** The parts of one subject, each a page of its own. */
export function Tabs({
  label,
  tabs,
}: {
  label: string
  tabs: { label: string; href: string; isCurrent: boolean }[]
}) {
  return (
    <nav
      aria-label={label}
      className="mb-5 flex gap-6 overflow-x-auto text-sm font-medium shadow-[inset_0_-1px_var(--color-line)]"
    >
      {tabs.map(({ label, href, isCurrent }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          aria-current={isCurrent ? 'page' : undefined}
          className="border-b-2 border-transparent py-2.5 whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {label}
        </Link>
      ))}
    </nav>
  )
}
