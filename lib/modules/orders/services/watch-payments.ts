import { enqueueAll } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { findOrder } from './change-order'
import { lapseOrder } from './close-order'
import { ordersToWatch } from './orders-across-stores'
import { refreshPayment } from './pay-online'
import { giveUpStuckTransfers, sendTransfers } from './send-money-back'

/** How long an order outlives its time while its provider cannot be asked. Money that turns up later is refunded. */
const PATIENCE_MS = 86_400_000

/** Asks the provider, in case a webhook never came, and then lets the order expire if its time is up. */
async function watchOrder(ctx: StoreContext, { orderId }: { orderId: number }): Promise<void> {
  try {
    await refreshPayment(ctx, orderId)
    await sendTransfers(ctx, orderId)
  } catch (error) {
    // The next round comes back to it.
    ctx.log.warn({ error, order_id: orderId }, 'payment not reconciled')
    await giveUpStuckTransfers(ctx, orderId)
    const { expiresAt } = await findOrder(ctx, orderId)
    if (!expiresAt || ctx.now().getTime() < expiresAt.getTime() + PATIENCE_MS) return
  }
  await lapseOrder(ctx, orderId, 'expired')
}

export const watchJob = defineJob({ name: 'orders:watch-order', scope: 'store', run: watchOrder })

export async function watchPayments(ctx: Context): Promise<void> {
  const watched = await ordersToWatch(ctx)
  await enqueueAll(
    ctx,
    watched.map(({ storeId, orderId }) => ({ task: watchJob.name, storeId, payload: { orderId } })),
  )
}
