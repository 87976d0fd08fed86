import type { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { enterStore } from '@/lib/modules/tenancy'
import { id } from '@/lib/operations/fields'
import type { Operation } from '@/lib/operations/operation'
import * as store from './store'

async function inCatalogOf(caller: Context, { store_id }: Record<string, unknown>) {
  const ctx = await enterStore(caller, store_id as number)
  if (!ctx.modules.isEnabled('catalog', ctx.platform)) throw moduleDisabled({ module: 'catalog' })
  return ctx
}

/** A store's operation at the same path in the admin area, where `store_id` names the store. */
function forAdmins<Shape extends z.ZodRawShape, Output extends z.ZodType>(
  own: Operation<z.ZodObject<Shape>, Output>,
) {
  const { handler, snapshot, input } = own as unknown as Operation
  const operation: Operation = {
    ...(own as unknown as Operation),
    surface: 'admin',
    input: input.extend({ store_id: id() }),
    snapshot: snapshot && (async (ctx, given) => snapshot(await inCatalogOf(ctx, given), given)),
    handler: async (ctx, given, browser) => handler(await inCatalogOf(ctx, given), given, browser),
  }
  return operation as unknown as Operation<z.ZodObject<Shape & { store_id: z.ZodInt }>, Output>
}

export const listProducts = forAdmins(store.listProducts)
export const createProduct = forAdmins(store.createProduct)
export const getProduct = forAdmins(store.getProduct)
export const updateProduct = forAdmins(store.updateProduct)
export const deleteProduct = forAdmins(store.deleteProduct)
export const duplicateProduct = forAdmins(store.duplicateProduct)
export const changeProducts = forAdmins(store.changeProducts)
export const getPriceHistory = forAdmins(store.getPriceHistory)
export const listCategories = forAdmins(store.listCategories)
export const listCategoryDetails = forAdmins(store.listCategoryDetails)
export const createCategory = forAdmins(store.createCategory)
export const updateCategory = forAdmins(store.updateCategory)
export const deleteCategory = forAdmins(store.deleteCategory)
