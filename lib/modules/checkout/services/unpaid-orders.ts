import { desc, eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { addLines, loadCart } from '@/lib/modules/cart'
import { findSellables } from '@/lib/modules/catalog'
import { getOrder, getOrderByKey, lapseOrder, refreshPayment } from '@/lib/modules/orders'
import { cannotReopen } from '../errors'
import { checkouts } from '../schema'

/** The order that this cart last became, if that is still to be paid online. */
export async function unpaidOrderOf(ctx: StoreContext, sessionId: string) {
  const [checkout] = await ctx.db
    .select()
    .from(checkouts)
    .where(eq(checkouts.payingSession, sessionId))
    .orderBy(desc(checkouts.id))
    .limit(1)
  const order = checkout && (await getOrder(ctx, checkout.orderId))
  return checkout && order?.payment.can_pay_online ? { order, cartVersion: checkout.cartVersion } : undefined
}

/** It may have been paid a moment ago. If the provider cannot say, money that turns up is refunded. */
const askProvider = (ctx: StoreContext, orderId: number) =>
  refreshPayment(ctx, orderId).catch((error: unknown) => ctx.log.warn({ error }, 'payment not refreshed'))

/** Someone who orders a changed cart after a payment that came to nothing means it to replace that order. */
export async function orderToReplace(
  ctx: StoreContext,
  sessionId: string,
  email: string,
): Promise<number | undefined> {
  const unpaid = await unpaidOrderOf(ctx, sessionId)
  if (unpaid?.order.email !== email) return undefined
  const cart = await loadCart(ctx, sessionId)
  if (!cart?.lines.length || cart.version === unpaid.cartVersion) return undefined
  await askProvider(ctx, unpaid.order.id)
  return unpaid.order.id
}

/** Cancels an order that is still to be paid online, and puts its goods back in a cart at today's prices. */
export async function reopenOrder(ctx: StoreContext, accessKey: string, sessionId: string): Promise<void> {
  const { id, items } = await getOrderByKey(ctx, accessKey)
  await askProvider(ctx, id)
  if (!(await lapseOrder(ctx, id, 'replaced'))) throw cannotReopen()
  const sellables = await findSellables(
    ctx,
    items.map((item) => item.product_id),
  )
  const lines = items.flatMap(({ variant_id, quantity }) =>
    sellables
      .filter(({ variantId }) => variantId === variant_id)
      .map((line) => ({ ...line, quantity, addedPrice: line.unitPrice })),
  )
  await addLines(ctx, sessionId, lines)
}
