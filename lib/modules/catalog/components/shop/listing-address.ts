import type { z } from 'zod'
import { withQuery } from '@/lib/routing/links'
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
export const listingAddress = (path: string, state: ListingState & { page?: number; filters?: 'open' }) =>
  withQuery(path, { ...state, page: state.page === 1 ? undefined : state.page })
