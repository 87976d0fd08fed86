import type { z } from 'zod'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { id } from '@/lib/operations/fields'
import type { Operation } from '@/lib/operations/operation'
import { enterStockOf } from './services/stock-across-stores'

/** A store's operation in the admin area, where `enter` finds the store that the input concerns. */
export function forAdmins<Input extends z.ZodObject, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  enter: (ctx: Context, input: z.output<Input>) => Promise<StoreContext>,
): Operation<Input, Output> {
  return {
    ...operation,
    surface: 'admin',
    handler: async (ctx, input, browser) => operation.handler(await enter(ctx, input), input, browser),
    // These ids put the entry in the store's own audit log.
    async snapshot(ctx, input) {
      const inStore = await enter(ctx, input)
      const { id, merchantId, platform } = inStore.store
      const fields = await operation.snapshot?.(inStore, input)
      return { ...fields, store_id: id, merchant_id: merchantId, platform_id: platform.id }
    },
  }
}

/** The same, for an operation that then also takes a `store_id`. */
export function inNamedStore<Input extends z.ZodObject, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
) {
  const input = operation.input.extend({ store_id: id() }) as z.ZodObject as Input
  return forAdmins({ ...operation, input }, (ctx, { store_id }) => enterStockOf(ctx, Number(store_id)))
}
