import { z } from 'zod'
import { amount, listQuery, text } from '@/lib/operations/fields'

const MAX_CHOICES = 30

const ORDERS = ['relevance', 'title', '-title', 'price', '-price', 'created_at', '-created_at'] as const
const SORT_WORDS: Record<string, string> = { newest: '-created_at', price_asc: 'price', price_desc: '-price' }

/** In the API, values joined by a bar; from a form's checkboxes, a list. */
const choices = (value: z.ZodString) =>
  z
    .union([z.string(), z.array(z.string())])
    .transform((given) => [given].flat().flatMap((part) => part.split('|')))
    .pipe(z.array(value).max(MAX_CHOICES))
    .optional()

export const productFilters = listQuery()
  .pick({ search: true })
  .extend({
    is_featured: z.boolean().optional(),
    category: text(100).optional().describe('A category’s slug or id; its descendants count too'),
    brand: choices(text(100)).describe('Any of these: `Mosella|Nord`'),
    option: choices(text(161).regex(/^[^:]+:./)).describe(
      'One value of each option that is named: `Size:S|Size:M|Colour:Blue`',
    ),
    min_price: amount().optional().describe('Of the variant that costs least now'),
    max_price: amount().optional(),
    in_stock: z.boolean().optional(),
  })

export const productQuery = listQuery().extend({
  ...productFilters.shape,
  sort: z
    .enum([...ORDERS, ...Object.keys(SORT_WORDS)])
    .transform((sort) => SORT_WORDS[sort] ?? sort)
    .optional()
    .describe('By default `relevance` when there is a search, else `-created_at`'),
})

export type ProductFilters = z.output<typeof productFilters> & { is_active?: boolean }

export const optionName = (option: string) => option.slice(0, option.indexOf(':'))
