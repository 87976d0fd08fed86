import { z } from 'zod'
import { amount, country, id, language, optionalText, text } from '@/lib/operations/fields'

export const METHOD_KINDS = ['flat', 'weight', 'pickup'] as const

export const zoneInput = z.object({
  name: text(100),
  countries: z.array(country()).max(250).describe('None stands for every country that no other zone has'),
})

export const zoneShape = z.object({ id: id(), name: z.string(), countries: z.array(z.string()) })

export const methodChanges = z
  .object({
    zone_id: id().nullable().describe('Null serves every address'),
    kind: z.enum(METHOD_KINDS),
    name: text(100).describe('In the store’s default language'),
    translations: z.partialRecord(
      language(),
      z.object({ name: optionalText(100), description: optionalText(300) }),
    ),
    price: amount(),
    weight_rates: z.array(z.object({ up_to_grams: z.int().min(1).max(1e9), price: amount() })).max(30),
    free_over: amount().nullable().describe('Compared with the goods’ value after discounts'),
    is_active: z.boolean(),
  })
  .partial()

export const methodShape = z.object({
  id: id(),
  zone_id: id().nullable(),
  kind: z.enum(METHOD_KINDS),
  name: z.string(),
  translations: z.partialRecord(
    language(),
    z.object({ name: z.string().nullable(), description: z.string().nullable() }),
  ),
  price: z.number(),
  weight_rates: z.array(z.object({ up_to_grams: z.int(), price: z.number() })),
  free_over: z.number().nullable(),
  currency: z.string(),
  is_active: z.boolean(),
})

export type ZoneView = z.output<typeof zoneShape>
export type MethodChanges = z.output<typeof methodChanges>
export type MethodView = z.output<typeof methodShape>
