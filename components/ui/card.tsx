import type { ReactNode } from 'react'
import { classes } from './classes'

export const CARD = 'min-w-0 rounded-card border bg-surface shadow-xs'

interface CardProps {
  title?: string
  description?: string
  action?: ReactNode
  /** For content that runs to the edges, such as a list. */
  flush?: boolean
  className?: string
  children: ReactNode
}

export function Card({ title, description, action, flush, className, children }: CardProps) {
  return (
    <section className={classes(CARD, flush && 'overflow-hidden', className)}>
      {title && (
        <header className="flex items-start justify-between gap-3 px-4 pt-4 sm:px-5">
          <div className="min-w-0">
            <h2 className="text-sm font-semibold">{title}</h2>
            {description && <p className="mt-0.5 text-[0.8125rem] text-muted">{description}</p>}
          </div>
          {action}
        </header>
      )}
      <div className={flush ? (title ? 'mt-3 border-t' : '') : 'p-4 sm:px-5 sm:pb-5'}>{children}</div>
    </section>
  )
}

/** Labelled values, one below the other. Those without a value are left out. */
export function Facts({ items }: { items: [label: string, value: ReactNode][] }) {
  return (
    <dl className="flex flex-col gap-3.5 text-sm">
      {items
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt className="text-[0.8125rem] text-muted">{label}</dt>
            <dd className="mt-0.5 whitespace-pre-line wrap-anywhere">{value}</dd>
          </div>
        ))}
    </dl>
  )
}
