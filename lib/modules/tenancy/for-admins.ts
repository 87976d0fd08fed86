import type { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { id } from '@/lib/operations/fields'
import type { Operation } from '@/lib/operations/operation'
import { enterStore } from './services/find-tenants'

/** A store's operation at the same path in the admin area, where `store_id` names the store. */
export function forAdmins<Shape extends z.ZodRawShape, Output extends z.ZodType>(
  own: Operation<z.ZodObject<Shape>, Output>,
) {
  const { handler, snapshot, input, module } = own as unknown as Operation
  async function enter(caller: Context, { store_id }: Record<string, unknown>) {
    const ctx = await enterStore(caller, store_id as number)
    if (!ctx.modules.isEnabled(module, ctx.platform)) throw moduleDisabled({ module })
    return ctx
  }
  const operation: Operation = {
    ...(own as unknown as Operation),
    surface: 'admin',
    input: input.extend({ store_id: id() }),
    snapshot: snapshot && (async (ctx, given) => snapshot(await enter(ctx, given), given)),
    handler: async (ctx, given, browser) => handler(await enter(ctx, given), given, browser),
  }
  return operation as unknown as Operation<z.ZodObject<Shape & { store_id: z.ZodInt }>, Output>
}
