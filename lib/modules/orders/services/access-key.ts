import { and, eq, isNull } from 'drizzle-orm'
import { hasSignature, sign } from '@/lib/auth/keys'
import type { StoreContext } from '@/lib/kernel/context'
import { orderNotFound } from '../errors'
import { orders } from '../schema'

const PURPOSE = 'order access'

/** Lets a guest follow their order: its id, signed. */
export const accessKey = (order: { storeId: number; id: number }) =>
  `${order.id}-${sign(PURPOSE, `${order.storeId} ${order.id}`)}`

/** An erased buyer's key opens nothing, as the order's invoices still name them. */
export async function orderIdOfKey(ctx: StoreContext, key: string): Promise<number> {
  const [, id, signature = ''] = /^(\d{1,15})-(\w+)$/.exec(key) ?? []
  if (!hasSignature(PURPOSE, `${ctx.store.id} ${id}`, signature)) throw orderNotFound()
  if ((await ctx.db.$count(orders, and(eq(orders.id, Number(id)), isNull(orders.erasedAt)))) === 0)
    throw orderNotFound()
  return Number(id)
}
