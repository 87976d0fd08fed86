import { useFormats } from '@/components/ui/formatted'

interface BarChartProps {
  label: string
  points: { date: string; value: number }[]
  format(value: number): string
}

/** The next of 1, 2, 3, 4, 6, 8 or 10 times a power of ten, so that it halves neatly. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value || 100))
  return ([1, 2, 3, 4, 6, 8].find((step) => step * power >= value) ?? 10) * power
}

/** One bar a day. For the server: it needs no script. */
export function BarChart({ label, points, format }: BarChartProps) {
  const { day } = useFormats()
  const top = roundUp(Math.max(...points.map((point) => point.value)))
  const marks = [points[0], points[Math.floor(points.length / 2)], points.at(-1)]
  return (
    <div className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-2 pt-3 text-xs text-muted tabular-nums">
      <div aria-hidden className="-my-2 flex flex-col justify-between text-right">
        {[top, top / 2, 0].map((value) => (
          <span key={value}>{format(value)}</span>
        ))}
      </div>
      <div className="relative h-52 border-y">
        <div className="absolute inset-x-0 top-1/2 border-t border-dashed" />
        <ul aria-label={label} className="relative flex h-full gap-[0.8%]">
          {points.map(({ date, value }, index) => (
            <li key={date} className="group relative flex flex-1 items-end">
              <span
                style={{ height: `${(value / top) * 100}%` }}
                className="min-h-0.5 w-full rounded-t-[3px] bg-accent/75 transition-colors group-hover:bg-accent"
              />
              <span
                className={`pointer-events-none absolute -top-3 z-10 rounded-md bg-ink px-2 py-1 whitespace-nowrap text-surface opacity-0 group-hover:opacity-100 ${index < points.length / 2 ? 'left-0' : 'right-0'}`}
              >
                {day(date)} · {format(value)}
              </span>
            </li>
          ))}
        </ul>
      </div>
      <div aria-hidden className="col-start-2 flex justify-between">
        {marks.map((point) => point && <span key={point.date}>{day(point.date)}</span>)}
      </div>
    </div>
  )
}
