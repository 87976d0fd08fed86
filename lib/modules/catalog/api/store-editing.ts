import { inArray } from 'drizzle-orm'
import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { byId, confirmation, nothing, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { products } from '../schema'
import * as bulk from '../services/change-in-bulk'
import * as duplicating from '../services/duplicate-product'
import { loadProducts } from '../services/load-products'
import * as categories from '../services/manage-categories'
import { presentManagedProduct } from '../services/present-product'
import { priceHistory } from '../services/price-history'
import { asStored } from '../services/save-product'
import {
  bulkChange,
  categoryChanges,
  managedCategoryShape,
  managedProductShape,
  priceHistoryShape,
} from '../shapes'

const operation = operationsOf('catalog', 'store')
const readCategory = (ctx: StoreContext, { id }: { id: number }) => categories.getCategory(ctx, id)

export const duplicateProduct = operation({
  route: 'POST /products/{id}/duplicate',
  summary: 'Copy a product as a draft, without its SKUs, barcodes and stock',
  permission: 'products.manage',
  audit: 'product.created',
  status: 201,
  input: byId(),
  output: managedProductShape,
  handler: (ctx, { id }) => duplicating.duplicateProduct(ctx, id),
})

export const changeProducts = operation({
  route: 'POST /products/bulk',
  summary: 'Publish, price, categorise or delete several products, all or none',
  permission: 'products.manage',
  audit: 'product.changed_in_bulk',
  async snapshot(ctx, { ids }) {
    const found = (await loadProducts(ctx, inArray(products.id, ids))).map((product) =>
      presentManagedProduct(ctx, product),
    )
    const rows = found.flatMap(({ variants, is_active, category_ids }) =>
      variants.map(({ sku, price, sale_price }) => [sku, { price, sale_price, is_active, category_ids }]),
    )
    return { store_id: ctx.store.id, variants: Object.fromEntries(rows) }
  },
  input: bulkChange,
  output: z.object({ changed: z.int() }),
  handler: bulk.changeInBulk,
})

export const getPriceHistory = operation({
  route: 'GET /products/{id}/price-history',
  summary: 'What a product’s variants have cost while on offer, and are planned to',
  permission: 'products.view',
  input: byId(),
  output: priceHistoryShape,
  handler: async (ctx, { id }) => priceHistory(ctx, (await asStored(ctx, id)).id),
})

export const listCategoryDetails = operation({
  route: 'GET /categories/details',
  summary: 'All categories in the tree’s order, with their translations and product counts',
  permission: 'products.view',
  input: nothing(),
  output: z.object({ categories: z.array(managedCategoryShape) }),
  handler: async (ctx) => ({ categories: await categories.listManagedCategories(ctx) }),
})

export const createCategory = operation({
  route: 'POST /categories',
  summary: 'Create a category',
  permission: 'products.manage',
  audit: 'category.created',
  status: 201,
  input: categoryChanges.extend({ name: text(100) }),
  output: managedCategoryShape,
  handler: categories.addCategory,
})

export const updateCategory = operation({
  route: 'PUT /categories/{id}',
  summary: 'Rename or move a category. Its former slug redirects',
  permission: 'products.manage',
  audit: 'category.updated',
  snapshot: readCategory,
  input: categoryChanges.extend(byId().shape),
  output: managedCategoryShape,
  handler: (ctx, { id, ...changes }) => categories.updateCategory(ctx, id, changes),
})

export const deleteCategory = operation({
  route: 'DELETE /categories/{id}',
  summary: 'Delete a category. Its products stay, and its children move up',
  permission: 'products.manage',
  audit: 'category.deleted',
  snapshot: readCategory,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await categories.deleteCategory(ctx, id)
    return { message: 'Category deleted' }
  },
})
