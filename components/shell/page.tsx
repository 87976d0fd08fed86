import { ChevronLeft } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Time } from '@/components/ui/formatted'

interface PageHeaderProps {
  title: string
  description?: ReactNode
  badges?: ReactNode
  /** The list that this page belongs to. */
  back?: { href: string; label: string }
  /** The page's buttons. */
  children?: ReactNode
}

export function PageHeader({ title, description, badges, back, children }: PageHeaderProps) {
  return (
    <div className="mb-6">
      {back && (
        <Link
          href={back.href}
          prefetch={false}
          className="mb-1 -ml-1 inline-flex min-h-6 items-center gap-0.5 rounded text-sm text-muted hover:text-ink"
        >
          <ChevronLeft className="size-4" />
          {back.label}
        </Link>
      )}
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0">
          <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
            <h1 className="min-w-0 text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {badges}
          </div>
          {description && <p className="mt-1 text-sm text-muted">{description}</p>}
        </div>
        {children && <div className="flex flex-wrap gap-2">{children}</div>}
      </div>
    </div>
  )
}

/** A detail page's main column, and its side column if it has one. */
export function Columns({ side, children }: { side?: ReactNode; children: ReactNode }) {
  return (
    <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,1fr)_20rem]">
      <div className="flex flex-col gap-5">{children}</div>
      {side && <div className="flex flex-col gap-5">{side}</div>}
    </div>
  )
}

export interface TimelineEntry {
  id: number
  title: ReactNode
  detail?: string
  at: string
}

/** Newest first. */
export function Timeline({ entries }: { entries: TimelineEntry[] }) {
  return (
    <ol className="text-sm">
      {entries.map(({ id, title, detail, at }) => (
        <li key={id} className="group relative flex flex-wrap justify-between gap-x-4 pb-5 pl-6 last:pb-0">
          <span className="absolute top-2 bottom-[-0.5rem] left-[4.5px] border-l group-last:hidden" />
          <span className="absolute top-1.5 left-0 size-2.5 rounded-full bg-line-strong ring-4 ring-surface group-first:bg-accent" />
          <div className="min-w-0">
            <p className="font-medium">{title}</p>
            {detail && <p className="text-muted wrap-anywhere">{detail}</p>}
          </div>
          <span className="text-[0.8125rem] text-muted">
            <Time value={at} withTime />
          </span>
        </li>
      ))}
    </ol>
  )
}
