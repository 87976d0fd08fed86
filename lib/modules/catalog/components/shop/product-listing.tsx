import { PackageSearch } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { createFormats } from '@/lib/i18n/formats'
import { currencyDigits } from '@/lib/money/amounts'
import { listInput, readPublic, type SearchParams, shop } from '@/lib/next/read'
import { listFacets, listProducts } from '../../api/storefront'
import { productFilters } from '../../search/product-query'
import { ActiveFilters } from './active-filters'
import { FilterFields } from './filter-fields'
import { FilterForm } from './filter-form'
import { hasFilters, type ListingState, listingAddress, NO_FILTERS } from './listing-address'
import { ProductGrid } from './product-grid'

const PAGE_SIZE = 24

/** Counting the facets of a longer list takes more time than the list, so it waits until they are asked for. */
const FACETS_UP_TO = 5000

interface ProductListingProps {
  title: string
  /** The page's own path, from the shop's root. */
  path: string
  category?: string
  searchParams: SearchParams
}

/** All products, a category or a search, with filters, sorting and paging that need no script. */
export async function ProductListing({ title, path, category, searchParams }: ProductListingProps) {
  const [t, { ctx, href }] = await Promise.all([getTranslations('catalog.shop'), shop()])
  const { currency, timeZone } = ctx.store
  const { sort, skip = 0, limit, ...given } = await listInput(listProducts, searchParams, PAGE_SIZE)
  const rounded = (price?: number) => price && Number(price.toFixed(currencyDigits(currency)))
  const filters = productFilters.parse({
    ...given,
    min_price: rounded(given.min_price),
    max_price: rounded(given.max_price),
  })
  const state: ListingState = { ...filters, sort }
  const asked = { ...filters, category: filters.category ?? category }
  const { products, total } = await readPublic(listProducts, { ...asked, sort, skip, limit })

  const { search } = state
  const isFiltered = hasFilters(state)
  const isOpen = (await searchParams).filters === 'open'
  const facets =
    isOpen || isFiltered || total <= FACETS_UP_TO ? await readPublic(listFacets, asked) : undefined
  const page = skip / PAGE_SIZE + 1
  const pageLink = (to: number, label: string) => (
    <ShopLink to={listingAddress(path, { ...state, page: to })} className={buttonClasses({ size: 'wide' })}>
      {label}
    </ShopLink>
  )

  return (
    <ShopPage
      title={search ? t('results_for', { search }) : title}
      text={t('product_count', { count: total })}
    >
      {(total > 1 || isFiltered) && (
        // The key resets the fields when a link changes the filters.
        <div key={listingAddress(path, state)} className="mb-8">
          <FilterForm path={path} action={href(path)} state={state} open={isOpen}>
            {facets && <FilterFields path={path} state={state} facets={facets} within={category} />}
          </FilterForm>
          {isFiltered && (
            <ActiveFilters
              path={path}
              state={state}
              categoryName={facets?.categories.find(({ slug }) => slug === state.category)?.name}
              money={(amount) => createFormats(ctx.language, timeZone).money(amount, currency)}
            />
          )}
        </div>
      )}
      {products.length > 0 ? (
        <ProductGrid products={products} eager />
      ) : (
        <EmptyState
          icon={<PackageSearch />}
          title={t(isFiltered ? 'filters.no_match' : search ? 'no_match' : 'nothing_yet')}
          action={
            (isFiltered || search || category || page > 1) && (
              <ShopLink
                to={isFiltered ? listingAddress(path, { ...state, ...NO_FILTERS }) : '/products'}
                className={buttonClasses({ variant: 'primary', size: 'wide' })}
              >
                {t(isFiltered ? 'filters.clear' : 'all_products')}
              </ShopLink>
            )
          }
        />
      )}
      {total > PAGE_SIZE && (
        <div className="mt-14 flex justify-center gap-3">
          {page > 1 && pageLink(page - 1, t('previous'))}
          {skip + PAGE_SIZE < total && pageLink(page + 1, t('next'))}
        </div>
      )}
    </ShopPage>
  )
}
