import { z } from 'zod'
import { id, listQuery, optionalText, pageFields, sortBy, text, time } from '@/lib/operations/fields'

export const DEFAULT_LOCATION = 'MAIN'

export const DEFAULT_THRESHOLD = 5

export const MAX_QUANTITY = 1_000_000_000

const MAX_BULK_LINES = 500

export const MOVEMENT_KINDS = [
  'set',
  'adjust',
  'transfer',
  'reserve',
  'release',
  'fulfill',
  'restock',
] as const

export const stockQuantity = () => z.int().min(0).max(MAX_QUANTITY)

export const signedQuantity = () => z.int().min(-MAX_QUANTITY).max(MAX_QUANTITY)

export const locationName = () => text(60).toUpperCase()

const itemTarget = z.object({ product_id: id(), variant_id: id().nullish() })

export type ItemTarget = z.output<typeof itemTarget>

const reason = optionalText(300)

export const stockTarget = itemTarget.extend({ location: locationName(), reason })

export type StockChange = z.output<typeof stockTarget> & { quantity: number }

export const transferInput = itemTarget.extend({
  from_location: locationName(),
  to_location: locationName(),
  quantity: stockQuantity().min(1),
  reason,
})

export const bulkAdjustment = z.object({
  adjustments: z
    .array(itemTarget.extend({ location: locationName(), quantity: signedQuantity() }))
    .min(1)
    .max(MAX_BULK_LINES),
  reason,
})

export const thresholdInput = itemTarget.extend({
  low_stock_threshold: stockQuantity().nullable().describe('Null follows the store’s default'),
})

export const settingsShape = z.object({ low_stock_threshold: stockQuantity() })

const itemFields = {
  store_id: id(),
  store_name: z.string(),
  product_id: id(),
  variant_id: id(),
  sku: z.string(),
  label: z.string(),
}

export const itemStockShape = z.object({
  ...itemFields,
  quantity: z.int(),
  reserved_quantity: z.int(),
  available_quantity: z.int(),
  low_stock_threshold: z.int().describe('The item’s own, or else the store’s default'),
  has_own_threshold: z.boolean(),
})

export type ItemStockView = z.output<typeof itemStockShape>

export const levelShape = z.object({
  id: id().nullable().describe('Null for a variant that has never had stock anywhere'),
  ...itemStockShape.shape,
  location: z.string(),
  is_low: z.boolean().describe('What is available over all locations is at or below the threshold'),
})

export type LevelView = z.output<typeof levelShape>

const movementShape = z.object({
  id: id(),
  ...itemFields,
  location: z.string(),
  kind: z.enum(MOVEMENT_KINDS),
  other_location: z.string().nullable().describe('The other end of a transfer'),
  quantity_before: z.int(),
  quantity_after: z.int(),
  reserved_before: z.int(),
  reserved_after: z.int(),
  reason: z.string().nullable(),
  order_number: z.string().nullable(),
  user_id: id().nullable(),
  user_name: z.string().nullable(),
  created_at: time(),
})

export type MovementView = z.output<typeof movementShape>

export const levelQuery = listQuery().extend({
  product_id: id().optional(),
  variant_id: id().optional(),
  location: locationName().optional(),
  low_stock: z.boolean().optional(),
  sort: sortBy(['label', 'quantity', 'available_quantity'], 'label'),
})

export const exportQuery = levelQuery.omit({ skip: true, limit: true, sort: true })

export const levelList = z.object({ inventory: z.array(levelShape), ...pageFields })

export const lowStockQuery = listQuery().extend({
  sort: sortBy(['label', 'available_quantity'], 'available_quantity'),
})

export const lowStockList = z.object({ items: z.array(itemStockShape), ...pageFields })

export const movementQuery = listQuery().extend({
  product_id: id().optional(),
  variant_id: id().optional(),
  location: locationName().optional(),
  kind: z.enum(MOVEMENT_KINDS).optional(),
  sort: sortBy(['created_at'], '-created_at'),
})

export const movementList = z.object({ movements: z.array(movementShape), ...pageFields })
