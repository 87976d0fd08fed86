import { defineJob } from '@/lib/jobs/job'
import type { StoreContext } from '@/lib/kernel/context'
import { findGateway } from '@/lib/modules/payments'
import type { Browser } from '@/lib/operations/operation'
import { storefrontPath, storefrontUrl } from '@/lib/routing/links'
import type { Order } from '../schema'
import { allowedSteps } from '../states'
import { accessKey } from './access-key'
import { findOrder, requireStep } from './change-order'

const onlineOf = (ctx: StoreContext, order: Order) =>
  order.isOnline ? findGateway(ctx, order.paymentMethod)?.online : undefined

export const canPayOnline = (order: Order) =>
  order.isOnline && order.paymentStatus !== 'processing' && allowedSteps(order).includes('pay')

/** The address at which to pay what is open. The shopper comes back to the host that they left, where their cookies are. */
export async function startPayment(ctx: StoreContext, id: number, from?: Pick<Browser, 'origin' | 'site'>) {
  const order = await findOrder(ctx, id)
  requireStep(order, 'pay')
  const path = `/orders/${accessKey(order)}`
  const { number, currency, email, language } = order
  const returnUrl = from?.site
    ? from.origin + storefrontPath({ site: from.site }, path)
    : storefrontUrl(ctx.origin, ctx.store) + path
  const request = {
    orderId: id,
    number,
    amount: order.total - order.paidTotal,
    currency,
    email,
    language,
    returnUrl,
  }
  return (await onlineOf(ctx, order)?.start(ctx, request)) ?? null
}

/** Asks the provider, without waiting for its webhook. */
export async function refreshPayment(ctx: StoreContext, id: number): Promise<void> {
  await onlineOf(ctx, await findOrder(ctx, id))?.refresh(ctx, id)
}

export const abandonJob = defineJob<{ orderId: number }>({
  name: 'orders:abandon-payment',
  scope: 'store',
  run: async (ctx, { orderId }) => onlineOf(ctx, await findOrder(ctx, orderId))?.abandon(ctx, orderId),
})
