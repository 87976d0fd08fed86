import { z } from 'zod'
import { sessionId } from '@/lib/modules/cart'
import { addressInput } from '@/lib/modules/contracts'
import { totalsShape } from '@/lib/modules/orders'
import { id, optionalText, text } from '@/lib/operations/fields'

export const checkoutInput = z.object({
  session_id: sessionId(),
  shipping_address: addressInput,
  billing_address: addressInput.nullish(),
  payment_method: text(50),
  shipping_method_id: id().nullish().describe('Default: the cheapest that serves the address'),
  voucher_code: optionalText(60),
  notes: optionalText(2000),
  expected_total: z.number().min(0).nullish().describe('The total that the shopper saw'),
  cart_version: z.int().nullish().describe('That of the quote that the shopper saw'),
})

/** A quote needs only the country, and without one assumes the store's own. */
export const quoteInput = checkoutInput
  .pick({ session_id: true, shipping_method_id: true, voucher_code: true })
  .extend({ shipping_address: addressInput.pick({ country: true }).nullish() })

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
    }),
  ),
  cart_version: z.int().describe('Goes up with every change to the cart'),
  price_changed: z.boolean().describe('Whether a price differs from when it was added'),
  shipping_method_id: id().nullable(),
  shipping_methods: z.array(z.object({ id: id(), name: z.string(), kind: z.string(), price: z.number() })),
  payment_methods: z.array(z.object({ code: z.string(), name: z.string(), hint: z.string() })),
})

export type CheckoutInput = z.output<typeof checkoutInput>
export type QuoteInput = z.output<typeof quoteInput>
export type QuoteView = z.output<typeof quoteShape>
