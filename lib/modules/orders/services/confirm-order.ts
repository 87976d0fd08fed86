import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { addressLines } from '@/lib/modules/contracts'
import { describePayment } from '@/lib/modules/payments'
import type { Order, OrderItem } from '../schema'
import { saveOrder } from './change-order'
import { nameOf } from './order-lines'
import { formatsFor, mailShopper } from './tell-people'

/** The mail that repeats what was ordered, and says how to pay what is open. */
export async function confirmOrder(ctx: StoreContext, order: Order, items: OrderItem[]): Promise<void> {
  const { language } = order
  const { money, percent, date } = formatsFor(ctx, order)
  const row = (key: string, amount: number, values?: Record<string, string>) =>
    `${translate(language, `shop.totals.${key}`, values)}: ${money(amount)}`
  const taxes = order.taxes
    .filter(({ rate }) => rate > 0)
    .map(({ rate, tax }) =>
      row(order.pricesIncludeTax ? 'vat_included' : 'vat', tax, { rate: percent(rate / 100) }),
    )
  const totals = [
    order.discountTotal > 0 && row('discount', -order.discountTotal),
    order.shippingMethodName && `${order.shippingMethodName}: ${money(order.shippingTotal)}`,
    ...(order.pricesIncludeTax
      ? [row('total', order.total), ...taxes]
      : [...taxes, row('total', order.total)]),
  ]
  const { message, fields } = describePayment(
    { ...ctx, language },
    order.paymentMethod,
    order.paymentInstructions,
  )
  const howToPay = [
    message,
    ...fields.map(({ label, value }) => `${label}: ${value}`),
    order.expiresAt && translate(language, 'orders.shop.pay_by', { date: date(order.expiresAt) }),
  ]
  const isOwed = order.paymentStatus === 'pending'
  const paragraphs = [
    items.map((item) => `${item.quantity} × ${nameOf(item)}: ${money(item.amount)}`),
    totals,
    isOwed
      ? howToPay
      : [translate(language, `orders.shop.${order.paidAt ? 'paid_in_full' : 'payment_on_its_way'}`)],
    [order.shippingMethodName && !order.isPickup && addressLines(order.shippingAddress, language)],
  ]
  const summary = paragraphs
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n')
  if (!order.isConfirmed) await saveOrder(ctx, order, { isConfirmed: true })
  await mailShopper(ctx, order, 'orders.mails.placed', { summary })
}
