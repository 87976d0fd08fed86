import { getTranslations } from 'next-intl/server'
import { type SearchParams, shop } from '@/lib/next/read'
import { shopMetadata } from '@/lib/next/shop-metadata'
import { hasFilters, listingAddress } from './listing-address'
import { readListing } from './read-listing'
import { categoryLink } from './shop-categories'

/** Each page of a plain list is indexed, as it leads to its products. A search, a filter or another order is not. */
export async function listingMetadata(searchParams: SearchParams, category?: { name: string; slug: string }) {
  const [{ state, products, page }, { ctx }, t] = await Promise.all([
    readListing(searchParams, category?.slug),
    shop(),
    getTranslations('catalog.shop'),
  ])
  const { name, path } = category ? categoryLink(category) : { name: t('all_products'), path: '/products' }
  const title = state.search ? t('results_for', { search: state.search }) : name
  const examples = products.slice(0, 8).map((product) => product.title)
  return shopMetadata({
    path: listingAddress(path, { page }),
    title: page > 1 ? t('title_with_page', { title, page: String(page) }) : title,
    description: examples.length > 0 ? `${title} · ${ctx.store.name} – ${examples.join(' · ')}` : null,
    image: products[0]?.images[0],
    isIndexed: !state.search && !state.sort && !hasFilters(state) && (page === 1 || products.length > 0),
  })
}
