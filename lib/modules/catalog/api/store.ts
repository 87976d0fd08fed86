import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { byId, confirmation, id, nothing, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { productQuery } from '../search/product-query'
import * as categories from '../services/categories'
import * as deleting from '../services/delete-product'
import * as reading from '../services/list-products'
import { presentManagedProduct } from '../services/present-product'
import * as saving from '../services/save-product'
import { categoryShape, managedProductShape, newProduct, productChanges } from '../shapes'

export * from './store-editing'

const operation = operationsOf('catalog', 'store')

const readProduct = async (ctx: StoreContext, { id }: { id: number }) =>
  presentManagedProduct(ctx, await reading.getProduct(ctx, id))

export const listProducts = operation({
  route: 'GET /products',
  summary: 'List products, drafts included',
  permission: 'products.view',
  input: productQuery.extend({ is_active: z.boolean().optional() }),
  output: z.object({ products: z.array(managedProductShape), ...pageFields }),
  async handler(ctx, query) {
    const { found, ...page } = await reading.findProducts(
      { ...ctx, language: ctx.store.defaultLanguage },
      query,
    )
    return { products: found.map((product) => presentManagedProduct(ctx, product)), ...page }
  },
})

export const createProduct = operation({
  route: 'POST /products',
  summary: 'Create a product',
  permission: 'products.manage',
  audit: 'product.created',
  status: 201,
  input: newProduct,
  output: managedProductShape,
  handler: saving.createProduct,
})

export const getProduct = operation({
  route: 'GET /products/{id}',
  summary: 'Get a product',
  permission: 'products.view',
  input: byId(),
  output: managedProductShape,
  handler: readProduct,
})

export const updateProduct = operation({
  route: 'PUT /products/{id}',
  summary: 'Change a product',
  permission: 'products.manage',
  audit: 'product.updated',
  snapshot: readProduct,
  input: productChanges.extend({ id: id() }),
  output: managedProductShape,
  handler: (ctx, { id, ...changes }) => saving.updateProduct(ctx, id, changes),
})

export const deleteProduct = operation({
  route: 'DELETE /products/{id}',
  summary: 'Delete a product that no open order has reserved',
  permission: 'products.manage',
  audit: 'product.deleted',
  snapshot: readProduct,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await deleting.deleteProduct(ctx, id)
    return { message: 'Product deleted' }
  },
})

export const listCategories = operation({
  route: 'GET /categories',
  summary: 'The tree of categories',
  permission: 'products.view',
  input: nothing(),
  output: z.object({ categories: z.array(categoryShape) }),
  handler: async (ctx) => ({ categories: await categories.listCategories(ctx) }),
})
