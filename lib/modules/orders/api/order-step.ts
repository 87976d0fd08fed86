import type { StoreContext } from '@/lib/kernel/context'
import { getManagedOrder } from '../services/get-order'
import { managedOrderShape } from '../shapes'

/** What the operations that change an order have in common. */
export const orderStep = {
  permission: 'orders.manage',
  output: managedOrderShape,
  async snapshot(ctx: StoreContext, { id }: { id: number }) {
    const { timeline, ...order } = await getManagedOrder(ctx, id)
    return order
  },
} as const

export const answeringOrder =
  <Input extends { id: number }>(change: (ctx: StoreContext, input: Input) => Promise<unknown>) =>
  async (ctx: StoreContext, input: Input) => {
    await change(ctx, input)
    return getManagedOrder(ctx, input.id)
  }
