import type { StoreContext } from '@/lib/kernel/context'
import { orderCancelled } from '@/lib/modules/contracts'
import { releaseStock } from '@/lib/modules/inventory'
import { eventPayload, takeStep } from './take-step'

export function completeOrder(ctx: StoreContext, id: number) {
  return takeStep(ctx, id, 'complete', async () => ({
    changes: { status: 'completed' },
    entry: { kind: 'completed' },
  }))
}

/** Gives the stock back. Money that was received stays recorded: cancelling refunds nothing. */
export function cancelOrder(ctx: StoreContext, id: number, reason?: string | null) {
  return takeStep(ctx, id, 'cancel', async (ctx, order) => {
    await releaseStock(ctx, order.number)
    await orderCancelled.publish(ctx, eventPayload(order))
    return { changes: { status: 'cancelled' }, entry: { kind: 'cancelled', note: reason } }
  })
}
