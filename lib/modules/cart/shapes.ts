import { z } from 'zod'
import { id } from '@/lib/operations/fields'

export const cartShape = z.object({
  store_id: id(),
  session_id: z.string(),
  items: z.array(
    z.object({
      product_id: id(),
      variant_id: id(),
      product_name: z.string(),
      variant_name: z.string().nullable(),
      slug: z.string().nullable().describe('Null once the product is no longer on sale'),
      quantity: z.int(),
      price: z.number().describe('As it was when the line was added'),
      current_price: z.number(),
      line_total: z.number(),
      image_url: z.string().nullable(),
      min_quantity: z.int(),
      available_quantity: z.int().describe('How many could be ordered now'),
    }),
  ),
  currency: z.string(),
  subtotal: z.number(),
  total: z.number(),
  item_count: z.int().describe('Lines, not units'),
  reduced_items: z.array(z.string()).describe('The names of what was cut down when two carts were merged'),
})

export type CartView = z.output<typeof cartShape>
