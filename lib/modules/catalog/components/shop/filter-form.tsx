import { SlidersHorizontal } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { Select } from '@/components/ui/inputs'
import { type ListingState, listingAddress } from './listing-address'

const SORTS = ['newest', 'price_asc', 'price_desc'] as const

interface FilterFormProps {
  /** The page's path from the shop's root, and as the browser must ask for it. */
  path: string
  action: string
  state: ListingState
  open: boolean
  /** The fields. Without them, the button is a link to the same page with the panel open. */
  children?: ReactNode
}

/** A plain GET form: it needs no script, and the Back button undoes a filter. */
export function FilterForm({ path, action, state, open, children }: FilterFormProps) {
  const t = useTranslations('catalog.shop')
  const sorts = [
    ...(state.search ? [{ value: '', label: t('filters.relevance') }] : []),
    ...SORTS.map((value) => ({ value, label: t(`sort.${value}`) })),
  ]
  const title = (
    <>
      <SlidersHorizontal />
      {t('filters.label')}
    </>
  )
  return (
    <form action={action} className="relative">
      {state.search && <input type="hidden" name="search" value={state.search} />}
      {children ? (
        <details open={open}>
          <summary className={buttonClasses({ className: 'cursor-pointer list-none' })}>{title}</summary>
          <div className="mt-5 border-t pt-6">
            {children}
            <div className="sticky bottom-0 mt-4 border-b bg-canvas py-4">
              <button
                type="submit"
                className={buttonClasses({ variant: 'primary', size: 'wide', className: 'max-sm:w-full' })}
              >
                {t('filters.apply')}
              </button>
            </div>
          </div>
        </details>
      ) : (
        <ShopLink
          to={listingAddress(path, { ...state, filters: 'open' })}
          rel="nofollow"
          className={buttonClasses()}
        >
          {title}
        </ShopLink>
      )}
      <div className="absolute top-0 right-0 flex max-w-[calc(100%-6.75rem)] gap-2">
        <Select
          name="sort"
          aria-label={t('sort.label')}
          defaultValue={state.sort}
          options={sorts}
          className="min-w-0"
        />
        <button type="submit" className={buttonClasses()}>
          {t('sort.label')}
        </button>
      </div>
    </form>
  )
}
