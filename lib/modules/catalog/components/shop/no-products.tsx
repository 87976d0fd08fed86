import { PackageSearch } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { hasFilters, type ListingState, listingAddress, NO_FILTERS } from './listing-address'
import { ProductGrid } from './product-grid'
import { productsToSuggest } from './products-to-suggest'

/** Says why a list is empty, and offers a way on. */
export async function NoProducts({ path, state, page }: { path: string; state: ListingState; page: number }) {
  const t = await getTranslations('catalog.shop')
  const wayOn = (to: string, label: string) => (
    <ShopLink to={to} className={buttonClasses({ variant: 'primary', size: 'wide' })}>
      {label}
    </ShopLink>
  )
  const icon = <PackageSearch />
  if (page > 1)
    return (
      <EmptyState
        icon={icon}
        title={t('past_the_end')}
        action={wayOn(listingAddress(path, state), t('first_page'))}
      />
    )
  if (hasFilters(state)) {
    const cleared = listingAddress(path, { ...state, ...NO_FILTERS })
    return (
      <EmptyState icon={icon} title={t('filters.no_match')} action={wayOn(cleared, t('filters.clear'))} />
    )
  }

  const others = await productsToSuggest()
  return (
    <>
      <EmptyState
        icon={icon}
        title={t(state.search ? 'no_match' : 'nothing_yet')}
        text={state.search && t('no_match_hint')}
        action={others.length > 0 && wayOn('/products', t('all_products'))}
      />
      {others.length > 0 && <h2 className="heading mt-6 mb-8 text-3xl">{t('suggested')}</h2>}
      {others.length > 0 && <ProductGrid products={others} />}
    </>
  )
}
