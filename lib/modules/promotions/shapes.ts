import { z } from 'zod'
import { amount, id, localTime, text, time } from '@/lib/operations/fields'

export const VOUCHER_TYPES = ['percentage', 'fixed', 'free_shipping'] as const
export const VOUCHER_STATES = ['active', 'scheduled', 'expired', 'used_up', 'off'] as const

const limit = () => z.int().min(1).max(1_000_000_000).nullable()

export const voucherChanges = z
  .object({
    code: text(60)
      .toUpperCase()
      .regex(/^[\p{L}\p{N}_%.+-]+$/u, { error: 'voucher_code' }),
    type: z.enum(VOUCHER_TYPES),
    value: amount().nullable().describe('In percent, or an amount. Free shipping has none'),
    minimum_amount: amount()
      .nullable()
      .describe('Of all goods in the cart, at the prices that the shop shows'),
    starts_at: localTime().nullable(),
    ends_at: localTime().nullable(),
    usage_limit: limit(),
    per_customer_limit: limit().describe('Counted by account and by email'),
    product_ids: z.array(id()).max(500),
    category_ids: z
      .array(id())
      .max(100)
      .describe('With neither products nor categories, it covers everything'),
    is_active: z.boolean(),
  })
  .partial()

export const voucherShape = z.object({
  id: id(),
  code: z.string(),
  type: z.enum(VOUCHER_TYPES),
  value: z.number(),
  currency: z.string(),
  minimum_amount: z.number().nullable(),
  starts_at: time().nullable(),
  ends_at: time().nullable(),
  usage_limit: z.int().nullable(),
  per_customer_limit: z.int().nullable(),
  used_count: z.int(),
  product_ids: z.array(id()),
  category_ids: z.array(id()),
  is_active: z.boolean(),
  state: z.enum(VOUCHER_STATES),
  created_at: time(),
})

export type VoucherChanges = z.output<typeof voucherChanges>
export type VoucherView = z.output<typeof voucherShape>
