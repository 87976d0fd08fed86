import { sql } from 'drizzle-orm'
import { boolean, check, integer, jsonb, text } from 'drizzle-orm/pg-core'
import { createdAt, instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Address, PaymentInstructions } from '@/lib/modules/contracts'
import { customers } from '@/lib/modules/customers/schema'
import type { TaxLine } from '@/lib/money/price-order'
import { FULFILLMENT_STATUSES, ORDER_STATUSES, PAYMENT_STATUSES } from './states'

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
    status: text({ enum: ORDER_STATUSES }).notNull(),
    paymentStatus: text({ enum: PAYMENT_STATUSES }).notNull(),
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
    taxes: jsonb().$type<TaxLine[]>().notNull(),
    shippingAddress: jsonb().$type<Address>().notNull(),
    billingAddress: jsonb().$type<Address>().notNull(),
    shippingMethodName: text(),
    isPickup: boolean().notNull(),
    paymentMethod: text().notNull(),
    paymentInstructions: jsonb().$type<PaymentInstructions>().notNull(),
    /** Of the latest shipment. */
    trackingNumber: text(),
    notes: text(),
    paidAt: instant(),
    ...timestamps(),
  },
  (table, keys) => [
    keys.unique(table.number),
    keys.index(table.createdAt),
    keys.index(table.customerId),
    keys.belongsTo(table.customerId, customers, 'no action'),
    check('orders_paid_within_total', sql`paid_total between 0 and total`),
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
    regularPrice: money().notNull(),
    unitPrice: money().notNull(),
    discount: money().notNull(),
    taxRate: integer().notNull(),
    net: money().notNull(),
    tax: money().notNull(),
    gross: money().notNull(),
  },
  (table, keys) => [
    keys.index(table.orderId),
    keys.belongsTo(table.orderId, orders),
    check('order_items_shipped_within_quantity', sql`shipped_quantity between 0 and quantity`),
  ],
)

export const orderPayments = storeTable(
  'order_payments',
  {
    orderId: reference().notNull(),
    method: text().notNull(),
    amount: money().notNull(),
    reference: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export const orderShipments = storeTable(
  'order_shipments',
  {
    orderId: reference().notNull(),
    trackingNumber: text(),
    items: jsonb().$type<{ order_item_id: number; quantity: number }[]>().notNull(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.orderId), keys.belongsTo(table.orderId, orders)],
)

export const ORDER_EVENTS = ['placed', 'payment', 'shipment', 'completed', 'cancelled'] as const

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
