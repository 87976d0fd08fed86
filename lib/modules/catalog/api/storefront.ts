import { z } from 'zod'
import { byId, nothing, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { productQuery } from '../search/product-query'
import * as categories from '../services/categories'
import * as slugs from '../services/former-slugs'
import * as reading from '../services/list-products'
import { presentProduct } from '../services/present-product'
import { categoryShape, productShape } from '../shapes'

export { listFacets, suggestProducts } from '../search/operations'

const operation = operationsOf('catalog', 'storefront')

export const listProducts = operation({
  route: 'GET /products',
  summary: 'List or search the products on sale',
  permission: 'public',
  input: productQuery,
  output: z.object({ products: z.array(productShape), ...pageFields }),
  rateLimit: (query) => (query.search ? 'search' : undefined),
  handler: (ctx, query) => reading.listProducts(ctx, { ...query, is_active: true }),
})

export const getProduct = operation({
  route: 'GET /products/{id}',
  summary: 'Get a product',
  permission: 'public',
  input: byId(),
  output: productShape,
  handler: async (ctx, { id }) => presentProduct(ctx, await reading.getProduct(ctx, id, true)),
})

export const getProductBySlug = operation({
  route: 'GET /products/by-slug/{slug}',
  summary: 'Get a product by its slug, or by one that it once had',
  permission: 'public',
  input: z.object({ slug: text(120) }),
  output: productShape,
  handler: async (ctx, { slug }) => presentProduct(ctx, await slugs.getProductBySlug(ctx, slug)),
})

export const getCategoryBySlug = operation({
  route: 'GET /categories/by-slug/{slug}',
  summary: 'Get a category by its slug, or by one that it once had',
  permission: 'public',
  input: z.object({ slug: text(120) }),
  output: z.object({ id: z.int(), slug: z.string(), name: z.string() }),
  handler: (ctx, { slug }) => categories.getCategoryBySlug(ctx, slug),
})

export const listCategories = operation({
  route: 'GET /categories',
  summary: 'The tree of categories',
  permission: 'public',
  input: nothing(),
  output: z.object({ categories: z.array(categoryShape) }),
  handler: async (ctx) => ({ categories: await categories.listCategories(ctx) }),
})
