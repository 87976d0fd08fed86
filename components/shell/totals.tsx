import { CARD } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'

/** A row of counts above a list. */
export function Totals({ items }: { items: [label: string, count: number][] }) {
  const formats = useFormats()
  return (
    <dl className={`${CARD} mb-5 flex flex-wrap overflow-hidden`}>
      {items.map(([label, count]) => (
        <div
          key={label}
          className="-mt-px -ml-px grow basis-1/2 border-t border-l px-4 py-3 sm:basis-28 sm:px-5"
        >
          <dt className="text-[0.8125rem] text-muted">{label}</dt>
          <dd className="text-xl font-semibold tracking-tight tabular-nums">{formats.number(count)}</dd>
        </div>
      ))}
    </dl>
  )
}
