import { translate } from '@/lib/i18n/translate'
import { can } from '@/lib/kernel/actors'
import { describePayment, findGateway } from '@/lib/modules/payments'
import { toDecimal } from '@/lib/money/amounts'
import type { Order, OrderItem } from '../schema'
import type { OrderView, TotalsView } from '../shapes'
import { accessKey } from './access-key'
import { toShip, unrefunded, withShopper } from './order-lines'
import { canPayOnline } from './pay-online'
import { isInWithdrawalPeriod, type WithClock } from './withdrawal-period'

type Totals = Pick<
  Order,
  | 'currency'
  | 'pricesIncludeTax'
  | 'subtotal'
  | 'discountTotal'
  | 'voucherCode'
  | 'shippingTotal'
  | 'taxTotal'
  | 'taxes'
  | 'taxTreatment'
  | 'taxCountry'
  | 'vatProblem'
  | 'total'
>

export function presentTotals(totals: Totals, lines: { isDigital: boolean }[]): TotalsView {
  const money = (minor: number) => toDecimal(minor, totals.currency)
  return {
    currency: totals.currency,
    prices_include_tax: totals.pricesIncludeTax,
    subtotal: money(totals.subtotal),
    discount_total: money(totals.discountTotal),
    voucher_code: totals.voucherCode,
    needs_shipping: lines.some((line) => !line.isDigital),
    shipping_total: money(totals.shippingTotal),
    tax_total: money(totals.taxTotal),
    taxes: totals.taxes.map(({ rate, net, tax, gross }) => ({
      rate: rate / 100,
      net: money(net),
      tax: money(tax),
      gross: money(gross),
    })),
    tax_treatment: totals.taxTreatment,
    tax_country: totals.taxCountry,
    vat_problem: totals.vatProblem,
    total: money(totals.total),
  }
}

function presentItem(order: Order, item: OrderItem): OrderView['items'][number] {
  const money = (minor: number) => toDecimal(minor, order.currency)
  return {
    id: item.id,
    product_id: item.productId,
    variant_id: item.variantId,
    sku: item.sku,
    product_name: item.title,
    variant_name: item.variantTitle,
    image_url: item.imageUrl,
    is_digital: item.isDigital,
    quantity: item.quantity,
    shipped_quantity: item.shippedQuantity,
    open_quantity: order.status === 'cancelled' ? 0 : toShip(item),
    refunded_quantity: item.quantity - unrefunded(item),
    returnable_quantity: withShopper(item),
    unit_price: money(item.unitPrice),
    line_total: money(item.amount),
    discount: money(item.discount),
    tax_rate: item.taxRate / 100,
    net: money(item.net),
    tax: money(item.tax),
    gross: money(item.gross),
  }
}

const mayHoldKey = ({ actor }: WithClock) =>
  actor.kind !== 'user' || (!actor.admin && can(actor, 'orders.manage'))

export function presentOrder(ctx: WithClock, order: Order, items: OrderItem[]): OrderView {
  const { currency, paymentMethod, paymentInstructions } = order
  const isCancelled = order.status === 'cancelled'
  const open = isCancelled ? 0 : order.total - order.paidTotal
  const gateway = open > 0 ? findGateway(ctx, paymentMethod) : undefined
  return {
    id: order.id,
    order_number: order.number,
    store_id: order.storeId,
    customer_id: order.customerId,
    customer_name: order.erasedAt ? translate(ctx.language, 'orders.erased_customer') : order.customerName,
    email: order.email,
    is_erased: order.erasedAt !== null,
    status: order.status,
    payment_status: order.paymentStatus,
    fulfillment_status: order.fulfillmentStatus,
    ...presentTotals(order, items),
    open_amount: toDecimal(open, currency),
    paid_total: toDecimal(order.paidTotal, currency),
    refunded_total: toDecimal(order.refundedTotal, currency),
    items: items.map((item) => presentItem(order, item)),
    shipping_address: order.shippingAddress,
    billing_address: order.billingAddress,
    vat_number: order.vatNumber,
    shipping_method: order.shippingMethodName,
    is_pickup: order.isPickup,
    payment_method: paymentMethod,
    payment: {
      ...describePayment(ctx, paymentMethod, paymentInstructions),
      qr_code: gateway?.qrCode?.(paymentInstructions, open, currency) ?? null,
      can_pay_online: canPayOnline(order),
      takes_proof: gateway?.takesProof ?? false,
    },
    expires_at: order.expiresAt?.toISOString() ?? null,
    can_withdraw:
      !isCancelled && !order.erasedAt && items.some(unrefunded) && isInWithdrawalPeriod(ctx, order),
    tracking_number: order.trackingNumber,
    notes: order.notes,
    // Its holder can act as the buyer, so those who only look get none.
    access_key: mayHoldKey(ctx) && !order.erasedAt ? accessKey(order) : '',
    paid_at: order.paidAt?.toISOString() ?? null,
    created_at: order.createdAt.toISOString(),
  }
}
