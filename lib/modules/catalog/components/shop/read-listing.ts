import { cache } from 'react'
import { currencyDigits } from '@/lib/money/amounts'
import { listInput, readPublic, type SearchParams, shop } from '@/lib/next/read'
import { listProducts } from '../../api/storefront'
import { productFilters } from '../../search/product-query'
import type { ListingState } from './listing-address'

const PAGE_SIZE = 24

const read = cache(async (query: string, category?: string) => {
  const digits = currencyDigits((await shop()).ctx.store.currency)
  const { sort, skip = 0, limit, ...given } = await listInput(listProducts, JSON.parse(query), PAGE_SIZE)
  const rounded = (price?: number) => price && Number(price.toFixed(digits))
  const filters = productFilters.parse({
    ...given,
    min_price: rounded(given.min_price),
    max_price: rounded(given.max_price),
  })
  const state: ListingState = { ...filters, sort }
  const asked = { ...filters, category: filters.category ?? category }
  const { products, total } = await readPublic(listProducts, { ...asked, sort, skip, limit })
  return { state, asked, products, total, page: skip / PAGE_SIZE + 1, pages: Math.ceil(total / PAGE_SIZE) }
})

/** What a listing's address asks for, read once for the page and its metadata. */
export const readListing = async (searchParams: SearchParams, category?: string) =>
  read(JSON.stringify(await searchParams), category)
