import type { z } from 'zod'
import type { productFilters } from '../../search/product-query'

/** What a listing's address holds, apart from the page. */
export type ListingState = z.output<typeof productFilters> & { sort?: string }

export const NO_FILTERS = {
  category: undefined,
  brand: undefined,
  option: undefined,
  min_price: undefined,
  max_price: undefined,
  in_stock: undefined,
  is_featured: undefined,
} satisfies ListingState

export const hasFilters = (state: ListingState) =>
  Object.keys(NO_FILTERS).some((name) => state[name as keyof ListingState] !== undefined)

/** The address that the filter form would send for `state`. */
export function listingAddress(path: string, state: ListingState & { page?: number; filters?: 'open' }) {
  const pairs = Object.entries(state).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  )
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path
}
