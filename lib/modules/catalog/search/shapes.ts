import { z } from 'zod'
import { id } from '@/lib/operations/fields'
import { productShape } from '../shapes'

const count = z.int().describe('Products that match this and every filter of another kind')

const choice = z.object({
  value: z.string().describe('What to send as the filter'),
  label: z.string(),
  count,
})

export const facetsShape = z.object({
  categories: z.array(
    z.object({ id: id(), parent_id: id().nullable(), slug: z.string(), name: z.string(), count }),
  ),
  brands: z.array(choice),
  options: z.array(z.object({ name: z.string(), values: z.array(choice) })),
  prices: z.array(z.object({ min_price: z.number(), max_price: z.number(), count })),
  currency: z.string(),
  availability: z.object({ in_stock: count, out_of_stock: count }),
})

export const suggestionShape = productShape
  .pick({ id: true, slug: true, title: true, brand: true, price: true, sale_price: true, currency: true })
  .extend({
    image_url: z.string().nullable(),
    prices_differ: z.boolean().describe('Other variants cost more'),
  })

export type Facets = z.output<typeof facetsShape>
export type Choice = z.output<typeof choice>
export type Suggestion = z.output<typeof suggestionShape>
