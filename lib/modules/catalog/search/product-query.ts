import { z } from 'zod'
import { listQuery, sortBy, text } from '@/lib/operations/fields'

const SORT_WORDS: Record<string, string> = { newest: '-created_at', price_asc: 'price', price_desc: '-price' }

export const productQuery = listQuery().extend({
  is_featured: z.boolean().optional(),
  category: text(100).optional().describe('A category’s slug or id; its descendants count too'),
  sort: z
    .enum([...sortBy(['title', 'price', 'created_at'], 'title').unwrap().options, ...Object.keys(SORT_WORDS)])
    .default('-created_at')
    .transform((sort) => SORT_WORDS[sort] ?? sort),
})
