import { z } from 'zod'
import { addressShape, TAX_TREATMENTS, VAT_PROBLEMS } from '@/lib/modules/contracts'
import {
  amount,
  email,
  id,
  listQuery,
  optionalText,
  period,
  sortBy,
  text,
  time,
  webAddress,
} from '@/lib/operations/fields'
import {
  ALL_STEPS,
  ATTENTION,
  FULFILLMENT_STATUSES,
  ORDER_EVENTS,
  ORDER_STATUSES,
  PAYMENT_STATUSES,
} from './states'

const units = z.array(z.object({ order_item_id: id(), quantity: z.int().min(1).max(9999) })).max(500)

export const orderQuery = listQuery(20).extend({
  ...period(),
  status: z
    .enum([...ORDER_STATUSES, 'open'])
    .optional()
    .describe('`open` is pending or processing'),
  payment_status: z.enum(PAYMENT_STATUSES).optional(),
  attention: z.enum([...ATTENTION, 'any']).optional(),
  customer_id: id().optional(),
  sort: sortBy(['created_at', 'total'], '-created_at'),
})

export const shipmentInput = z.object({
  tracking_number: optionalText(100),
  carrier: optionalText(60),
  tracking_url: webAddress(500),
  items: units.min(1).optional().describe('Default: all that is open'),
})

export const refundInput = z.object({
  items: units.optional().describe('Units that were not shipped yet count first, and go back on sale'),
  amount: amount().optional().describe('Instead of items. It is spread over all that is left'),
  shipping: z.boolean().optional().describe('Default: with the order’s last goods'),
  restock: z.boolean().optional().describe('Puts shipped units back in stock'),
  return_id: id().nullish().describe('The return that this settles. Shipped units then count first'),
  reason: optionalText(500),
})

export const returnInput = z.object({ items: units.min(1), reason: optionalText(1000) })

export const withdrawalInput = z.object({
  name: text(200),
  order_number: text(40),
  email: email().describe('The one that the order was placed with'),
  note: optionalText(1000),
  items: units.min(1).optional().describe('Default: the whole order'),
  confirm: z.boolean().default(false).describe('Without it, the withdrawal is only checked'),
})

export const totalsShape = z.object({
  currency: z.string(),
  prices_include_tax: z.boolean(),
  subtotal: z.number(),
  discount_total: z.number(),
  voucher_code: z.string().nullable(),
  needs_shipping: z.boolean(),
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
  tax_treatment: z.enum(TAX_TREATMENTS),
  tax_country: z.string(),
  vat_problem: z.enum(VAT_PROBLEMS).nullable().describe('Why VAT is charged although a VAT number was given'),
  total: z.number(),
})

export const orderShape = totalsShape.extend({
  id: id(),
  order_number: z.string(),
  store_id: id(),
  customer_id: id().nullable(),
  customer_name: z.string(),
  email: z.string(),
  is_erased: z
    .boolean()
    .describe('Its buyer was erased: the email is empty, and the addresses only a country'),
  status: z.enum(ORDER_STATUSES),
  payment_status: z.enum(PAYMENT_STATUSES),
  fulfillment_status: z.enum(FULFILLMENT_STATUSES),
  open_amount: z.number(),
  paid_total: z.number(),
  refunded_total: z.number(),
  items: z.array(
    z.object({
      id: id(),
      product_id: id(),
      variant_id: id(),
      sku: z.string(),
      product_name: z.string(),
      variant_name: z.string().nullable(),
      image_url: z.string().nullable(),
      is_digital: z.boolean(),
      quantity: z.int(),
      shipped_quantity: z.int(),
      open_quantity: z.int().describe('Still to be shipped'),
      refunded_quantity: z.int(),
      returnable_quantity: z.int().describe('Shipped, and not refunded'),
      unit_price: z.number(),
      line_total: z.number().describe('Before the discount'),
      discount: z.number(),
      tax_rate: z.number(),
      net: z.number(),
      tax: z.number(),
      gross: z.number(),
    }),
  ),
  shipping_address: addressShape,
  billing_address: addressShape,
  vat_number: z.string().nullable(),
  shipping_method: z.string().nullable(),
  is_pickup: z.boolean(),
  payment_method: z.string(),
  payment: z.object({
    name: z.string(),
    message: z.string(),
    fields: z.array(z.object({ key: z.string(), label: z.string(), value: z.string() })),
    qr_code: z.string().nullable().describe('The text to encode, for a banking app'),
    can_pay_online: z.boolean(),
    takes_proof: z.boolean(),
  }),
  expires_at: time().nullable().describe('When it is cancelled unless it is paid'),
  can_withdraw: z.boolean(),
  tracking_number: z.string().nullable(),
  notes: z.string().nullable(),
  access_key: z
    .string()
    .describe('Shows the order to whoever has it, at the storefront’s /orders/{access_key}'),
  paid_at: time().nullable(),
  created_at: time(),
})

export const listedOrderShape = orderShape.extend({ attention: z.array(z.enum(ATTENTION)) })

export const refundShape = z.object({
  id: id(),
  order_id: id(),
  amount: z.number(),
  tax: z.number(),
  currency: z.string(),
  items: units,
  reason: z.string().nullable(),
  status: z.enum(['pending', 'succeeded', 'failed']),
  created_at: time(),
})

export const orderDetailShape = orderShape.extend({
  shipments: z.array(
    z.object({
      id: id(),
      tracking_number: z.string().nullable(),
      carrier: z.string().nullable(),
      tracking_url: z.string().nullable(),
      items: units,
      created_at: time(),
    }),
  ),
  refunds: z.array(refundShape),
  returns: z.array(
    z.object({
      id: id(),
      kind: z.enum(['return', 'withdrawal']),
      status: z.enum(['open', 'accepted', 'closed']),
      items: units,
      reason: z.string().nullable(),
      created_at: time(),
    }),
  ),
  proofs: z.array(
    z.object({
      id: id(),
      file_name: z.string(),
      status: z.enum(['pending', 'approved', 'rejected']),
      created_at: time(),
    }),
  ),
})

export const managedOrderShape = orderDetailShape.extend({
  allowed_steps: z.array(z.enum(ALL_STEPS)),
  vat_consultation: z.string().nullable().describe('VIES’s receipt for the check'),
  payments: z.array(
    z.object({
      id: id(),
      method: z.string(),
      amount: z.number(),
      reference: z.string().nullable(),
      is_online: z.boolean(),
      created_at: time(),
    }),
  ),
  transfers: z
    .array(
      z.object({
        id: id(),
        payment_id: id(),
        refund_id: id().nullable(),
        amount: z.number(),
        status: refundShape.shape.status,
      }),
    )
    .describe('How refunds, and money that was too much, are allocated to the payments'),
  disputes: z.array(
    z.object({
      reference: z.string(),
      amount: z.number(),
      reason: z.string(),
      status: z.enum(['needs_response', 'under_review', 'won', 'lost', 'closed']),
      respond_by: time().nullable(),
    }),
  ),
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

export type Units = z.output<typeof units>
export type OrderQuery = z.output<typeof orderQuery>
export type RefundInput = z.output<typeof refundInput>
export type RefundView = z.output<typeof refundShape>
export type TotalsView = z.output<typeof totalsShape>
export type OrderView = z.output<typeof orderShape>
export type ListedOrderView = z.output<typeof listedOrderShape> & { store_name?: string }
export type OrderDetailView = z.output<typeof orderDetailShape>
export type ManagedOrderView = z.output<typeof managedOrderShape>
