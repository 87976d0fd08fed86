import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { type ListingState, listingAddress, NO_FILTERS } from './listing-address'

interface ActiveFiltersProps {
  path: string
  state: ListingState
  categoryName?: string
  money(amount: number): string
}

/** Each filter that is on, as a link to the same list without it. */
export function ActiveFilters({ path, state, categoryName, money }: ActiveFiltersProps) {
  const t = useTranslations('catalog.shop')
  const chip = (name: string, change: ListingState) => (
    <ShopLink
      key={JSON.stringify([name, change])}
      to={listingAddress(path, { ...state, ...change })}
      rel="nofollow"
      scroll={false}
      aria-label={t('filters.remove', { name })}
      className={buttonClasses({ size: 'small', className: 'max-w-full' })}
    >
      <span className="truncate">{name}</span>
      <X />
    </ShopLink>
  )
  const chips = (field: 'brand' | 'option', label: (value: string) => string) =>
    state[field]?.map((value, _, all) =>
      chip(label(value), { [field]: all.filter((other) => other !== value) }),
    )

  return (
    <div className="mb-6 flex flex-wrap items-center gap-2">
      {state.category && chip(categoryName ?? state.category, { category: undefined })}
      {state.min_price !== undefined && chip(`≥ ${money(state.min_price)}`, { min_price: undefined })}
      {state.max_price !== undefined && chip(`≤ ${money(state.max_price)}`, { max_price: undefined })}
      {chips('brand', (brand) => brand)}
      {chips('option', (option) => option.replace(':', ' · '))}
      {state.is_featured && chip(t('featured'), { is_featured: undefined })}
      {state.in_stock !== undefined &&
        chip(t(state.in_stock ? 'in_stock' : 'sold_out'), { in_stock: undefined })}
      <ShopLink
        to={listingAddress(path, { ...state, ...NO_FILTERS })}
        scroll={false}
        className={`${TEXT_LINK} px-2 py-2 text-sm`}
      >
        {t('filters.clear')}
      </ShopLink>
    </div>
  )
}
