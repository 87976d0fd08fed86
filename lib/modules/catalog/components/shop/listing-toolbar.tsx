import { SlidersHorizontal } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { buttonClasses } from '@/components/ui/button'
import { Select } from '@/components/ui/inputs'
import { FILTER_PANEL } from './filter-panel'
import type { ListingState } from './listing-address'

const SORTS = ['newest', 'price_asc', 'price_desc', 'title'] as const

export function ListingToolbar({ state, total }: { state: ListingState; total: number }) {
  const t = useTranslations('catalog.shop')
  // The order that needs no word in the address comes first.
  const sorts = SORTS.map((sort) => ({
    value: sort === 'newest' && !state.search ? '' : sort,
    label: t(`sort.${sort}`),
  }))
  return (
    <div className="col-start-2 row-start-1 mb-6 flex flex-wrap items-center gap-x-3 gap-y-4 sm:gap-x-5 cellar:border-y cellar:py-4 md:cellar:mb-10">
      <button
        type="button"
        popoverTarget={FILTER_PANEL}
        className={buttonClasses({ className: 'sm:px-5 lg:atelier:hidden' })}
      >
        <SlidersHorizontal />
        {t('filters.label')}
      </button>
      <p
        role="status"
        className="text-sm text-muted max-sm:order-last max-sm:w-full sm:flex-1 cellar:text-center"
      >
        {t('product_count', { count: total })}
      </p>
      <Select
        name="sort"
        aria-label={t('sort.label')}
        defaultValue={state.sort}
        options={state.search ? [{ value: '', label: t('filters.relevance') }, ...sorts] : sorts}
        className="min-w-0 max-sm:flex-1"
      />
      <button type="submit" className={buttonClasses({ className: 'not-noscript:hidden' })}>
        {t('sort.label')}
      </button>
    </div>
  )
}
