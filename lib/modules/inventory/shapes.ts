import { z } from 'zod'
import { id, optionalText, text } from '@/lib/operations/fields'

export const DEFAULT_LOCATION = 'MAIN'

export const MAX_QUANTITY = 1_000_000_000

export const stockQuantity = () => z.int().min(0).max(MAX_QUANTITY)

export const locationName = () => text(60).toUpperCase()

export const stockTarget = z.object({
  product_id: id(),
  variant_id: id().nullish(),
  location: locationName(),
  reason: optionalText(300),
})

export type StockChange = z.output<typeof stockTarget> & { quantity: number }

export const levelShape = z.object({
  id: id().nullable().describe('Null for a variant that has never had stock anywhere'),
  product_id: id(),
  variant_id: id(),
  sku: z.string(),
  label: z.string(),
  location: z.string(),
  quantity: z.int(),
  reserved_quantity: z.int(),
  available_quantity: z.int(),
  is_low: z.boolean(),
})

export type LevelView = z.output<typeof levelShape>
