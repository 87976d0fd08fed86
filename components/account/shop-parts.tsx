import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'
import { EmptyState, type EmptyStateProps } from '@/components/ui/empty-state'

// What the pages of a shopper's account are built from, whichever module they belong to.

export const PANEL = 'min-w-0 rounded-card border bg-surface'

interface PanelProps {
  title: string
  /** Beside the title. */
  aside?: ReactNode
  className?: string
  children: ReactNode
}

export function Panel({ title, aside, className, children }: PanelProps) {
  return (
    <section className={classes(PANEL, 'flex flex-col gap-4 p-5 text-sm sm:p-7', className)}>
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1">
        <h2 className="heading text-xl">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  )
}

export function NothingYet(props: EmptyStateProps) {
  return (
    <div className={PANEL}>
      <EmptyState {...props} />
    </div>
  )
}

export function BrowseLink() {
  return (
    <ShopLink to="/" className={buttonClasses({ variant: 'primary', size: 'wide' })}>
      {useTranslations('account.lists')('browse')}
    </ShopLink>
  )
}

/** Below a list that runs newest first. It takes the list operation's own reply. */
export function Pager({
  path,
  page,
}: {
  path: string
  page: { total: number; skip: number; limit: number }
}) {
  const t = useTranslations('account.lists')
  const [current, last] = [page.skip / page.limit + 1, Math.max(1, Math.ceil(page.total / page.limit))]
  if (last === 1 && current === 1) return null
  const to = (number: number) => `${path}${path.includes('?') ? '&' : '?'}page=${number}`
  return (
    <nav aria-label={t('pages')} className="grid grid-cols-[1fr_auto_1fr] items-center gap-3 text-sm">
      {current > 1 && (
        <ShopLink
          to={to(Math.min(current - 1, last))}
          className={buttonClasses({ className: 'justify-self-start' })}
        >
          <ChevronLeft />
          {t('newer')}
        </ShopLink>
      )}
      <p className="col-start-2 text-muted tabular-nums">
        {current} / {last}
      </p>
      {current < last && (
        <ShopLink to={to(current + 1)} className={buttonClasses({ className: 'justify-self-end' })}>
          {t('older')}
          <ChevronRight />
        </ShopLink>
      )}
    </nav>
  )
}
