import type { StoreContext } from '@/lib/kernel/context'
import { describePayment } from '@/lib/modules/payments'
import { toDecimal } from '@/lib/money/amounts'
import type { orderItems, orders } from '../schema'
import type { OrderView, TotalsView } from '../shapes'
import { accessKey } from './access-key'

export type Order = typeof orders.$inferSelect
export type OrderItem = typeof orderItems.$inferSelect

type Totals = Pick<
  Order,
  | 'currency'
  | 'pricesIncludeTax'
  | 'subtotal'
  | 'discountTotal'
  | 'shippingTotal'
  | 'taxTotal'
  | 'taxes'
  | 'total'
>

export function presentTotals(totals: Totals): TotalsView {
  const money = (minor: number) => toDecimal(minor, totals.currency)
  return {
    currency: totals.currency,
    prices_include_tax: totals.pricesIncludeTax,
    subtotal: money(totals.subtotal),
    discount_total: money(totals.discountTotal),
    shipping_total: money(totals.shippingTotal),
    tax_total: money(totals.taxTotal),
    taxes: totals.taxes.map(({ rate, net, tax, gross }) => ({
      rate: rate / 100,
      net: money(net),
      tax: money(tax),
      gross: money(gross),
    })),
    total: money(totals.total),
  }
}

export function presentOrder(ctx: StoreContext, order: Order, items: OrderItem[]): OrderView {
  const money = (minor: number) => toDecimal(minor, order.currency)
  return {
    id: order.id,
    order_number: order.number,
    store_id: order.storeId,
    customer_id: order.customerId,
    customer_name: order.customerName,
    email: order.email,
    status: order.status,
    payment_status: order.paymentStatus,
    fulfillment_status: order.fulfillmentStatus,
    ...presentTotals(order),
    open_amount: order.status === 'cancelled' ? 0 : money(order.total - order.paidTotal),
    items: items.map((item) => ({
      id: item.id,
      product_id: item.productId,
      variant_id: item.variantId,
      sku: item.sku,
      product_name: item.title,
      variant_name: item.variantTitle,
      image_url: item.imageUrl,
      quantity: item.quantity,
      shipped_quantity: item.shippedQuantity,
      unit_price: money(item.unitPrice),
      line_total: money(item.unitPrice * item.quantity),
    })),
    shipping_address: order.shippingAddress,
    billing_address: order.billingAddress,
    shipping_method: order.shippingMethodName,
    is_pickup: order.isPickup,
    payment_method: order.paymentMethod,
    payment: describePayment(ctx, order.paymentMethod, order.paymentInstructions),
    tracking_number: order.trackingNumber,
    notes: order.notes,
    access_key: accessKey(order),
    created_at: order.createdAt.toISOString(),
  }
}
