import { getTranslations } from 'next-intl/server'
import { Pagination } from '@/components/storefront/pagination'
import { classes } from '@/components/ui/classes'
import { answerAsMissing } from '@/lib/http/reply-status'
import { getFormats } from '@/lib/next/page-text'
import { readPublic, type SearchParams, shop } from '@/lib/next/read'
import { listFacets } from '../../api/storefront'
import { ActiveFilters } from './active-filters'
import { FilterFields } from './filter-fields'
import { FilterForm } from './filter-form'
import { FilterPanel } from './filter-panel'
import { hasFilters, listingAddress } from './listing-address'
import { ListingHeader } from './listing-header'
import { ListingToolbar } from './listing-toolbar'
import { NoProducts } from './no-products'
import { ProductGrid } from './product-grid'
import { readListing } from './read-listing'
import { categoryLink } from './shop-categories'

/** Counting the facets of a longer list takes more time than the list, so it waits until they are asked for. */
const FACETS_UP_TO = 5000

interface ProductListingProps {
  category?: { id: number; name: string; slug: string }
  searchParams: SearchParams
}

/** All products, a category or a search, with filters, sorting and paging that need no script. */
export async function ProductListing({ category, searchParams }: ProductListingProps) {
  const [{ state, asked, products, total, page, pages }, { ctx }, formats, t] = await Promise.all([
    readListing(searchParams, category?.slug),
    shop(),
    getFormats(),
    getTranslations('catalog.shop'),
  ])
  if (page > 1 && products.length === 0) answerAsMissing()
  const { currency } = ctx.store
  const path = category ? categoryLink(category).path : '/products'
  const isFiltered = hasFilters(state)
  const hasControls = total > 0 || isFiltered
  const wantsFacets = isFiltered || total <= FACETS_UP_TO || (await searchParams).filters === 'open'
  const facets = hasControls && wantsFacets ? await readPublic(listFacets, asked) : undefined

  return (
    <div className="shop-width">
      <ListingHeader category={category} search={state.search} />
      <div
        className={classes(
          'group/listing mt-6 gap-x-12 sm:mt-10',
          hasControls && 'grid-cols-[14rem_1fr] grid-rows-[auto_1fr] lg:atelier:grid',
        )}
      >
        {hasControls && (
          <FilterForm path={path} address={listingAddress(path, state)}>
            {state.search && <input type="hidden" name="search" value={state.search} />}
            <ListingToolbar state={state} total={total} />
            <FilterPanel total={total}>
              <FilterFields {...{ path, state, facets, currency }} />
            </FilterPanel>
          </FilterForm>
        )}
        <section
          aria-label={t('products')}
          className="col-start-2 min-w-0 transition-opacity group-has-data-pending/listing:opacity-50 group-has-data-pending/listing:delay-150"
        >
          {isFiltered && (
            <ActiveFilters
              {...{ path, state }}
              categoryName={facets?.categories.find(({ slug }) => slug === state.category)?.name}
              money={(amount) => formats.money(amount, currency)}
            />
          )}
          {products.length > 0 ? (
            <ProductGrid products={products} eager listed />
          ) : (
            <NoProducts {...{ path, state, page }} />
          )}
          <Pagination {...{ page, pages }} pathOf={(page) => listingAddress(path, { ...state, page })} />
        </section>
      </div>
    </div>
  )
}
