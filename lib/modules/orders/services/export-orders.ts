import { and, getTableColumns, sql } from 'drizzle-orm'
import { inBatches } from '@/db/batches'
import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { calendarDate } from '@/lib/i18n/formats'
import { toLocalTime } from '@/lib/i18n/local-time'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { type Order, orderItems, orders } from '../schema'
import type { OrderQuery } from '../shapes'
import { orderFilter, SORTABLE } from './list-orders'

/** One row for each order that the list's filters let through, with times on the store's clocks. */
export async function exportOrders(
  ctx: StoreContext,
  query: Omit<OrderQuery, 'skip' | 'limit'> & CsvOptions,
) {
  const { timeZone } = ctx.store
  const where = orderFilter(query, timeZone)
  const lines = sql<string>`(select string_agg(i.quantity || ' x ' || i.sku, '; ' order by i.id) from ${orderItems} i where i.order_id = orders.id)`
  const batches = inBatches(query.sort, SORTABLE, orders.id, ({ sortKey, after, order, limit }) =>
    ctx.db
      .select({ ...getTableColumns(orders), lines, sortKey })
      .from(orders)
      .where(and(where, after))
      .orderBy(...order)
      .limit(limit),
  )
  const money =
    (key: 'subtotal' | 'total' | `${'discount' | 'shipping' | 'tax' | 'paid' | 'refunded'}Total`) =>
    (order: Order) =>
      toDecimal(order[key], order.currency)
  return csvFile(
    `orders-${calendarDate(ctx.now(), timeZone)}.csv`,
    batches,
    {
      order_number: (order) => order.number,
      created_at: (order) => toLocalTime(order.createdAt, timeZone).replace('T', ' '),
      status: (order) => order.status,
      payment_status: (order) => order.paymentStatus,
      customer_name: (order) => order.customerName,
      email: (order) => order.email,
      company: (order) => order.billingAddress.company,
      vat_number: (order) => order.vatNumber,
      street: (order) => order.shippingAddress.street,
      postal_code: (order) => order.shippingAddress.postal_code,
      city: (order) => order.shippingAddress.city,
      country: (order) => order.shippingAddress.country,
      items: (order) => order.lines,
      currency: (order) => order.currency,
      subtotal: money('subtotal'),
      discount_total: money('discountTotal'),
      shipping_total: money('shippingTotal'),
      tax_total: money('taxTotal'),
      total: money('total'),
      paid_total: money('paidTotal'),
      refunded_total: money('refundedTotal'),
      tax_treatment: (order) => order.taxTreatment,
      tax_country: (order) => order.taxCountry,
      voucher_code: (order) => order.voucherCode,
      payment_method: (order) => order.paymentMethod,
      shipping_method: (order) => order.shippingMethodName,
      tracking_number: (order) => order.trackingNumber,
    },
    query,
  )
}
