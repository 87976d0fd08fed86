import { sql } from 'drizzle-orm'
import { boolean, check, index, integer, jsonb, text } from 'drizzle-orm/pg-core'
import { createdAt, instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type {
  Address,
  DisputeState,
  PaymentInstructions,
  TaxTreatment,
  TransferState,
  VatProblem,
} from '@/lib/modules/contracts'
import { customers } from '@/lib/modules/customers/schema'
import type { TaxLine } from '@/lib/money/price-order'
import type { Units } from './shapes'
import { FULFILLMENT_STATUSES, ORDER_EVENTS, ORDER_STATUSES, PAYMENT_STATUSES } from './states'

/** A row, not a sequence, so that an order that rolls back gives its number back. */
export const orderCounters = storeTable(
  'order_counters',
  { year: integer().notNull(), lastNumber: integer().notNull() },
  (table, keys) => [keys.unique(table.year)],
)

/** An order holds copies of every name, price, rate and address, and so never changes with the shop. */
export const orders = storeTable(
  'orders',
  {
    number: text().notNull(),
    customerId: reference(),
    email: text().notNull(),
    customerName: text().notNull(),
    language: language().notNull(),
    status: text({ enum: ORDER_STATUSES }).notNull().default('pending'),
    paymentStatus: text({ enum: PAYMENT_STATUSES }).notNull().default('pending'),
    fulfillmentStatus: text({ enum: FULFILLMENT_STATUSES }).notNull().default('unfulfilled'),
    currency: text().notNull(),
    pricesIncludeTax: boolean().notNull(),
    subtotal: money().notNull(),
    discountTotal: money().notNull(),
    shippingTotal: money().notNull(),
    shippingTax: money().notNull(),
    shippingTaxRate: integer().notNull(),
    taxTotal: money().notNull(),
    total: money().notNull(),
    paidTotal: money().notNull().default(0),
    refundedTotal: money().notNull().default(0),
    voucherCode: text(),
    taxTreatment: text().$type<TaxTreatment>().notNull(),
    taxCountry: text().notNull(),
    /** The buyer's. */
    vatNumber: text(),
    vatConsultation: text(),
    vatProblem: text().$type<VatProblem>(),
    taxes: jsonb().$type<TaxLine[]>().notNull(),
    shippingAddress: jsonb().$type<Address>().notNull(),
    billingAddress: jsonb().$type<Address>().notNull(),
    shippingMethodName: text(),
    isPickup: boolean().notNull(),
    paymentMethod: text().notNull(),
    /** Paid on a provider's page, which reports the money. */
    isOnline: boolean().notNull(),
    /** Whether the shopper has had the mail that lists the order. */
    isConfirmed: boolean().notNull(),
    paymentInstructions: jsonb().$type<PaymentInstructions>().notNull(),
    /** Of the latest shipment. */
    trackingNumber: text(),
    notes: text(),
    paidAt: instant(),
    fulfilledAt: instant(),
    /** Set only while the order may lapse for want of payment. */
    expiresAt: instant(),
    /** When its buyer was erased from it. Name and email are then empty, and the addresses only a country. */
    erasedAt: instant(),
    ...timestamps(),
  },
  (table, keys) => [
    keys.unique(table.number),
    keys.index(table.createdAt),
    keys.index(table.customerId),
    keys.belongsTo(table.customerId, customers, 'no action'),
    index('orders_guest_email_idx').on(table.storeId, table.email).where(sql`customer_id is null`),
    index('orders_distance_sales_idx')
      .on(table.storeId, table.createdAt)
      .where(sql`tax_treatment in ('distance', 'oss')`),
    index('orders_watched_idx')
      .on(table.storeId, table.id)
      .where(
        sql`expires_at is not null or payment_status = 'processing' or (is_online and paid_at is null and status <> 'cancelled')`,
      ),
    check('orders_paid_within_total', sql`paid_total between 0 and total`),
    check('orders_refunded_within_paid', sql`refunded_total between 0 and paid_total`),
  ],
)

export const orderItems = storeTable(
  'order_items',
  {
    orderId: reference().notNull(),
    /** No foreign keys: the product may be deleted, and the order stays whole. */
    productId: reference().notNull(),
    variantId: reference().notNull(),
    sku: text().notNull(),
    title: text().notNull(),
    variantTitle: text(),
    imageUrl: text(),
    isDigital: boolean().notNull(),
    quantity: integer().notNull(),
    shippedQuantity: integer().notNull().default(0),
    /** Refunded before they were sent, and after. */
    droppedQuantity: integer().notNull().default(0),
    returnedQuantity: integer().notNull().default(0),
    regularPrice: money().notNull(),
    unitPrice: money().notNull(),
    /** Before the discount. Where VAT was taken out of the prices, it is exact and the unit price is rounded. */
    amount: money().notNull(),
    discount: money().notNull(),
    taxRate: integer().notNull(),
    net: money().notNull(),
    tax: money().notNull(),
    gross: money().notNull(),
  },
  (table, keys) => [
    keys.index(table.orderId),
    keys.belongsTo(table.orderId, orders),
    check(
      'order_items_within_quantity',
      sql`returned_quantity between 0 and shipped_quantity and dropped_quantity between 0 and quantity - shipped_quantity`,
    ),
  ],
)

export const orderPayments = storeTable(
  'order_payments',
  {
    orderId: reference().notNull(),
    method: text().notNull(),
    amount: money().notNull(),
    reference: text(),
    /** The provider's id, for one that was made online. */
    gatewayReference: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.method, table.gatewayReference),
    keys.index(table.orderId),
    keys.belongsTo(table.orderId, orders),
  ],
)

export const orderShipments = storeTable(
  'order_shipments',
  {
    orderId: reference().notNull(),
    trackingNumber: text(),
    carrier: text(),
    trackingUrl: text(),
    items: jsonb().$type<Units>().notNull(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export interface RefundLine {
  /** Null for the shipping. */
  orderItemId: number | null
  quantity: number
  taxRate: number
  gross: number
  tax: number
}

export const orderRefunds = storeTable(
  'order_refunds',
  {
    orderId: reference().notNull(),
    amount: money().notNull(),
    lines: jsonb().$type<RefundLine[]>().notNull(),
    reason: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

/** Money on its way back to one payment. */
export const refundTransfers = storeTable(
  'refund_transfers',
  {
    orderId: reference().notNull(),
    paymentId: reference().notNull(),
    /** Null for money that was too much, and never counted towards the order. */
    refundId: reference(),
    amount: money().notNull(),
    status: text().$type<TransferState['status']>().notNull(),
    /** The provider sends the money once for each. */
    key: text().notNull().default(sql`gen_random_uuid()::text`),
    reference: text(),
    /** Made at the provider, and so never to be sent from here. */
    isExternal: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.index(table.orderId),
    index('refund_transfers_unsettled_idx')
      .on(table.storeId, table.orderId)
      .where(sql`status <> 'succeeded'`),
    keys.belongsTo(table.orderId, orders),
    keys.belongsTo(table.paymentId, orderPayments),
    keys.belongsTo(table.refundId, orderRefunds),
  ],
)

/** Goods that are to come back: a return that staff opened, or the shopper's own withdrawal. */
export const orderReturns = storeTable(
  'order_returns',
  {
    orderId: reference().notNull(),
    kind: text({ enum: ['return', 'withdrawal'] }).notNull(),
    status: text({ enum: ['open', 'accepted', 'closed'] })
      .notNull()
      .default('open'),
    items: jsonb().$type<Units>().notNull(),
    reason: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export const orderProofs = storeTable(
  'order_proofs',
  {
    orderId: reference().notNull(),
    key: text().notNull(),
    fileName: text().notNull(),
    type: text().notNull(),
    status: text({ enum: ['pending', 'approved', 'rejected'] })
      .notNull()
      .default('pending'),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export const orderDisputes = storeTable(
  'order_disputes',
  {
    orderId: reference().notNull(),
    reference: text().notNull(),
    amount: money().notNull(),
    reason: text().notNull(),
    status: text().$type<DisputeState['status']>().notNull(),
    respondBy: instant(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.reference),
    keys.index(table.orderId),
    keys.belongsTo(table.orderId, orders),
  ],
)

/** The order's timeline. */
export const orderEvents = storeTable(
  'order_events',
  {
    orderId: reference().notNull(),
    kind: text({ enum: ORDER_EVENTS }).notNull(),
    amount: money(),
    note: text(),
    userId: reference(),
    userName: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export type Order = typeof orders.$inferSelect
export type OrderItem = typeof orderItems.$inferSelect
