import { z } from 'zod'
import { text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { listProducts } from '../services/list-products'
import { pricesDiffer } from '../services/present-product'
import { countFacets } from './count-facets'
import { productFilters } from './product-query'
import { facetsShape, suggestionShape } from './shapes'

const operation = operationsOf('catalog', 'storefront')

export const listFacets = operation({
  route: 'GET /products/facets',
  summary: 'Count the products on sale by category, price, brand, option and availability',
  permission: 'public',
  input: productFilters,
  output: facetsShape,
  rateLimit: (filters) => (filters.search ? 'search' : undefined),
  handler: (ctx, filters) => countFacets(ctx, { ...filters, is_active: true }),
})

export const suggestProducts = operation({
  route: 'GET /products/suggestions',
  summary: 'Suggest products for what has been typed so far',
  permission: 'public',
  input: z.object({ search: text(200), limit: z.int().min(1).max(20).default(6) }),
  output: z.object({ suggestions: z.array(suggestionShape), total: z.int() }),
  rateLimit: () => 'suggestion',
  async handler(ctx, { search, limit }) {
    // One letter is no prefix yet, and the suggestions should not vanish as the next word is begun.
    const settled = search.replace(/[\s-]+\p{L}$/u, '')
    const { products, total } = await listProducts(ctx, { search: settled, limit, skip: 0, is_active: true })
    const suggestions = products.map((product) => {
      const { id, slug, title, brand, price, sale_price, currency, images } = product
      const image_url = images[0]?.thumbnails.small ?? null
      return {
        id,
        slug,
        title,
        brand,
        price,
        sale_price,
        currency,
        image_url,
        prices_differ: pricesDiffer(product),
      }
    })
    return { suggestions, total }
  },
})
