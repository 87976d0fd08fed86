import type { Sale, SaleLine } from '@/lib/modules/contracts'
import { withoutTax } from '@/lib/money/price-order'
import type { Order, OrderItem, RefundLine } from '../schema'
import { nameOf } from './order-lines'

const aboutItem = (item: OrderItem) => ({
  name: nameOf(item),
  sku: item.sku,
  isDigital: item.isDigital,
  isShipping: false,
})

const aboutShipping = (order: Order) => ({
  name: order.shippingMethodName ?? '',
  sku: null,
  isDigital: false,
  isShipping: true,
})

const saleOf = (order: Order, lines: SaleLine[]): Sale => ({
  orderId: order.id,
  orderNumber: order.number,
  orderedAt: order.createdAt,
  suppliedAt: order.fulfilledAt,
  language: order.language,
  currency: order.currency,
  buyer: { name: order.customerName, email: order.email, address: order.billingAddress },
  deliveredTo: order.shippingMethodName && !order.isPickup ? order.shippingAddress : null,
  tax: {
    treatment: order.taxTreatment,
    country: order.taxCountry,
    buyerVatNumber: order.vatProblem === 'invalid' ? null : order.vatNumber,
  },
  paymentMethod: order.paymentMethod,
  lines,
})

export const shippingGross = (order: Order) =>
  order.shippingTotal + (order.pricesIncludeTax ? 0 : order.shippingTax)

function netDiscount(order: Order, { discount, amount, taxRate, net }: OrderItem): number {
  if (discount === 0 || !order.pricesIncludeTax) return discount
  return Math.max(withoutTax(amount, taxRate) - net, 0)
}

export function wholeSale(order: Order, items: OrderItem[]): Sale {
  const lines: SaleLine[] = items.map((item) => {
    const { quantity, taxRate, net, tax } = item
    return { ...aboutItem(item), quantity, taxRate, net, tax, discount: netDiscount(order, item) }
  })
  const { shippingTax: tax, shippingTaxRate: taxRate } = order
  if (order.shippingTotal > 0)
    lines.push({
      ...aboutShipping(order),
      quantity: 1,
      taxRate,
      net: shippingGross(order) - tax,
      tax,
      discount: 0,
    })
  return saleOf(order, lines)
}

export function refundedSale(order: Order, items: OrderItem[], lines: RefundLine[]): Sale {
  return saleOf(
    order,
    lines.map(({ orderItemId, quantity, taxRate, gross, tax }) => {
      const item = items.find(({ id }) => id === orderItemId)
      return {
        ...(item ? aboutItem(item) : aboutShipping(order)),
        quantity,
        taxRate,
        net: gross - tax,
        tax,
        discount: 0,
      }
    }),
  )
}
