import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'

/** What has been chosen so far, each with a button that takes it out again. */
export function Chips<Value extends string | number>({
  items,
  onRemove,
}: {
  items: { value: Value; label: string }[]
  onRemove(value: Value): void
}) {
  const t = useTranslations('shell.form')
  return (
    <ul className="flex flex-wrap gap-1.5 empty:hidden">
      {items.map(({ value, label }) => (
        <li key={value} className="flex min-w-0 items-center rounded-full bg-sunken pl-3 text-sm">
          <span className="truncate">{label}</span>
          <button
            type="button"
            aria-label={t('remove', { name: label })}
            onClick={() => onRemove(value)}
            className="grid size-7 shrink-0 place-items-center rounded-full text-muted hover:text-ink"
          >
            <X className="size-3.5" />
          </button>
        </li>
      ))}
    </ul>
  )
}
