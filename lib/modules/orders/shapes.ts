import { z } from 'zod'
import { addressShape } from '@/lib/modules/contracts'
import { id, time } from '@/lib/operations/fields'
import { ORDER_EVENTS } from './schema'
import { ALL_STEPS, FULFILLMENT_STATUSES, ORDER_STATUSES, PAYMENT_STATUSES } from './states'

export const totalsShape = z.object({
  currency: z.string(),
  prices_include_tax: z.boolean(),
  subtotal: z.number(),
  discount_total: z.number(),
  shipping_total: z.number(),
  tax_total: z.number(),
  taxes: z.array(
    z.object({
      rate: z.number().describe('In percent'),
      net: z.number(),
      tax: z.number(),
      gross: z.number(),
    }),
  ),
  total: z.number(),
})

export const orderShape = totalsShape.extend({
  id: id(),
  order_number: z.string(),
  store_id: id(),
  customer_id: id().nullable(),
  customer_name: z.string(),
  email: z.string(),
  status: z.enum(ORDER_STATUSES),
  payment_status: z.enum(PAYMENT_STATUSES),
  fulfillment_status: z.enum(FULFILLMENT_STATUSES),
  open_amount: z.number(),
  items: z.array(
    z.object({
      id: id(),
      product_id: id(),
      variant_id: id(),
      sku: z.string(),
      product_name: z.string(),
      variant_name: z.string().nullable(),
      image_url: z.string().nullable(),
      quantity: z.int(),
      shipped_quantity: z.int(),
      unit_price: z.number(),
      line_total: z.number(),
    }),
  ),
  shipping_address: addressShape,
  billing_address: addressShape,
  shipping_method: z.string().nullable(),
  is_pickup: z.boolean(),
  payment_method: z.string(),
  payment: z.object({
    name: z.string(),
    message: z.string(),
    fields: z.array(z.object({ key: z.string(), label: z.string(), value: z.string() })),
  }),
  tracking_number: z.string().nullable(),
  notes: z.string().nullable(),
  access_key: z
    .string()
    .describe('Shows the order to whoever has it, at the storefront’s /orders/{access_key}'),
  created_at: time(),
})

export const managedOrderShape = orderShape.extend({
  allowed_steps: z.array(z.enum(ALL_STEPS)),
  timeline: z.array(
    z.object({
      id: id(),
      kind: z.enum(ORDER_EVENTS),
      amount: z.number().nullable(),
      note: z.string().nullable(),
      user_name: z.string().nullable(),
      created_at: time(),
    }),
  ),
})

export type TotalsView = z.output<typeof totalsShape>
export type OrderView = z.output<typeof orderShape>
export type ManagedOrderView = z.output<typeof managedOrderShape>
