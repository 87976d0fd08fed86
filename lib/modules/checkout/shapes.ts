import { z } from 'zod'
import { sessionId } from '@/lib/modules/cart'
import { addressInput } from '@/lib/modules/contracts'
import { totalsShape } from '@/lib/modules/orders'
import { email, id, optionalText, text } from '@/lib/operations/fields'

export const checkoutInput = z.object({
  session_id: sessionId(),
  shipping_address: addressInput.nullish().describe('Either address stands in for the other'),
  save_address: z.boolean().optional().describe('Keeps the shipping address in the customer’s account'),
  billing_address: addressInput.nullish(),
  payment_method: text(50),
  shipping_method_id: id().nullish().describe('Default: the cheapest that serves the address'),
  voucher_code: optionalText(60),
  notes: optionalText(2000),
  expected_total: z.number().min(0).nullish().describe('The total that the shopper saw'),
  cart_version: z.int().nullish().describe('That of the quote that the shopper saw'),
})

const place = addressInput.pick({ country: true, vat_number: true }).nullish()

/** A quote needs only the country, and without one assumes the store's own. */
export const quoteInput = checkoutInput
  .pick({ session_id: true, shipping_method_id: true, voucher_code: true })
  .extend({
    shipping_address: place,
    billing_address: place,
    email: email().optional().describe('For a voucher’s limit per customer'),
    lenient: z
      .boolean()
      .optional()
      .describe('Lists a voucher or a way of shipping that cannot be had in `problems`, instead of refusing'),
  })

export const quoteShape = totalsShape.extend({
  items: z.array(
    z.object({
      product_id: id(),
      variant_id: id(),
      product_name: z.string(),
      variant_name: z.string().nullable(),
      image_url: z.string().nullable(),
      quantity: z.int(),
      unit_price: z.number(),
      line_total: z.number(),
      discount: z.number(),
    }),
  ),
  cart_version: z.int().describe('Goes up with every change to the cart'),
  price_changed: z.boolean().describe('Whether a price differs from when it was added'),
  shipping_method_id: id().nullable(),
  shipping_methods: z.array(
    z.object({
      id: id(),
      name: z.string(),
      description: z.string().nullable(),
      kind: z.string(),
      price: z.number(),
    }),
  ),
  payment_methods: z.array(z.object({ code: z.string(), name: z.string(), hint: z.string() })),
  problems: z.record(z.string(), z.string()).describe('By input field'),
})

export type CheckoutInput = z.output<typeof checkoutInput>
export type QuoteInput = z.output<typeof quoteInput>
export type QuoteView = z.output<typeof quoteShape>
