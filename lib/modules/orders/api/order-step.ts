import type { StoreContext } from '@/lib/kernel/context'
import { getManagedOrder } from '../services/get-order'
import { managedOrderShape } from '../shapes'

/** What the operations that change an order have in common. */
export const orderStep = {
  permission: 'orders.manage',
  output: managedOrderShape,
  async snapshot(ctx: StoreContext, { id }: { id: number }) {
    // The audit log outlives an erasure, so it gets nothing that the shopper wrote or that may name them.
    const { customer_name, email, shipping_address, billing_address, vat_number, notes, ...rest } =
      await getManagedOrder(ctx, id)
    const { timeline, proofs, returns, payments, ...order } = rest
    return {
      ...order,
      proofs: proofs.map(({ file_name, ...proof }) => proof),
      returns: returns.map(({ reason, ...entry }) => entry),
      payments: payments.map(({ reference, ...payment }) => payment),
    }
  },
} as const

export const answeringOrder =
  <Input extends { id: number }>(change: (ctx: StoreContext, input: Input) => Promise<unknown>) =>
  async (ctx: StoreContext, input: Input) => {
    await change(ctx, input)
    return getManagedOrder(ctx, input.id)
  }
