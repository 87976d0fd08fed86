import { z } from 'zod'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { amount, country, day, id, listQuery, optionalText, pageFields } from '@/lib/operations/fields'
import { compactVatNumber } from './vat-numbers'

export const settingsChanges = z
  .object({
    vat_number: optionalText(30)
      .transform((number) => number && compactVatNumber(number))
      .refine((number) => !number || /^[A-Z]{2}[A-Z\d+*]{2,18}$/.test(number), { error: 'vat_number' }),
    prices_include_tax: z.boolean().describe('Changing it converts no price'),
    is_small_business: z.boolean(),
    always_destination: z
      .boolean()
      .describe('Charge consumers in other EU states their own rates, also below the threshold'),
    oss_threshold: amount().describe('10,000 euros, in the store’s currency'),
  })
  .partial()

export const settingsShape = z.object({
  vat_number: z.string().nullable(),
  prices_include_tax: z.boolean(),
  is_small_business: z.boolean(),
  always_destination: z.boolean(),
  oss_threshold: z.number(),
  currency: z.string(),
  distance_sales: z.object({ this_year: z.number(), last_year: z.number() }),
})

export const rateInput = z.object({
  country: country(),
  tax_class: z.enum(TAX_CLASSES).exclude(['zero']),
  valid_from: day(),
  rate: z.number().min(0).max(100).describe('In percent'),
})

export const rateShape = z.object({
  id: id(),
  country: z.string(),
  country_name: z.string(),
  tax_class: z.enum(TAX_CLASSES),
  valid_from: z.string(),
  rate: z.number(),
  state: z.enum(['past', 'current', 'future']),
  is_own: z.boolean().describe('Whether the caller may delete it'),
})

export const rateQuery = listQuery().extend({ state: rateShape.shape.state.optional() })
export const rateList = z.object({ tax_rates: z.array(rateShape), ...pageFields })

export type TaxSettingsView = z.output<typeof settingsShape>
export type RateInput = z.output<typeof rateInput>
export type RateView = z.output<typeof rateShape>
