import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Fragment } from 'react'
import { ShopLink } from './shop-context'

const STEP =
  'grid h-11 min-w-9 place-items-center rounded-control px-1.5 text-sm tabular-nums transition-colors hover:bg-ink/6 aria-[current]:bg-ink aria-[current]:text-canvas sm:min-w-11 [&_svg]:size-4'

interface PaginationProps {
  page: number
  pages: number
  pathOf(page: number): string
}

/** The first and the last page, and those around this one. */
export function Pagination({ page, pages, pathOf }: PaginationProps) {
  const t = useTranslations('shop.pages')
  if (pages < 2 || page > pages) return null
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter((n) => n >= 1 && n <= pages)
  return (
    <nav aria-label={t('label')} className="mt-14 flex flex-wrap items-center justify-center gap-1">
      {page > 1 && (
        <ShopLink to={pathOf(page - 1)} rel="prev" aria-label={t('previous')} className={STEP}>
          <ChevronLeft />
        </ShopLink>
      )}
      {shown.map((number) => (
        <Fragment key={number}>
          {number > 1 && !shown.includes(number - 1) && <span aria-hidden>…</span>}
          <ShopLink
            to={pathOf(number)}
            aria-label={t('page', { number: String(number) })}
            aria-current={number === page ? 'page' : undefined}
            className={STEP}
          >
            {number}
          </ShopLink>
        </Fragment>
      ))}
      {page < pages && (
        <ShopLink to={pathOf(page + 1)} rel="next" aria-label={t('next')} className={STEP}>
          <ChevronRight />
        </ShopLink>
      )}
    </nav>
  )
}
