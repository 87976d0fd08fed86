import { createFormats } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import { userIdsWithPermission } from '@/lib/modules/tenancy'
import { toDecimal } from '@/lib/money/amounts'
import { storefrontUrl } from '@/lib/routing/links'
import type { Order } from '../schema'
import { allowedSteps } from '../states'
import { accessKey } from './access-key'
import { findOrder } from './change-order'

/** In the shopper's language. */
export function formatsFor({ store }: StoreContext, { language, currency }: Order) {
  const formats = createFormats(language, store.timeZone)
  return { ...formats, money: (minor: number) => formats.money(toDecimal(minor, currency), currency) }
}

/** Sent in the caller's transaction, and so once. Its button opens the order's page. */
export async function mailShopper(
  ctx: StoreContext,
  orderOrId: Order | number,
  template: string,
  values: Record<string, string | number> = {},
): Promise<void> {
  const order = typeof orderOrId === 'number' ? await findOrder(ctx, orderOrId) : orderOrId
  if (order.erasedAt) return
  await ctx.modules.ports.mail.send(ctx, {
    to: order.email,
    language: order.language,
    template,
    values: { name: order.customerName, number: order.number, store: ctx.store.name, ...values },
    link: `${storefrontUrl(ctx.origin, ctx.store)}/orders/${accessKey(order)}`,
    linkIsSecret: true,
    fromStore: true,
    customerId: order.customerId,
  })
}

type Notice = 'placed' | 'proof' | 'withdrawal' | 'dispute' | 'surplus' | 'mismatched' | 'refund_failed'

export async function alertStaff(ctx: StoreContext, order: Order, notice: Notice): Promise<void> {
  await ctx.modules.ports.notify(ctx, {
    userIds: await userIdsWithPermission(ctx, 'orders.manage'),
    surface: 'store',
    message: `orders.notices.${notice}`,
    values: { number: order.number, name: order.erasedAt ? '–' : order.customerName },
    path: `/orders/${order.id}`,
  })
}

/** An order that is paid online is news once it is paid, and any other once it is placed, unless staff were quicker. */
export async function announceOrder(ctx: StoreContext, id: number, wasPaid: boolean): Promise<void> {
  const order = await findOrder(ctx, id)
  const isNews = order.isOnline ? wasPaid : !wasPaid && allowedSteps(order).includes('cancel')
  if (isNews) await alertStaff(ctx, order, 'placed')
}
