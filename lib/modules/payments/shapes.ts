import { z } from 'zod'
import { optionalText } from '@/lib/operations/fields'
import { isIban } from './iban'

const bankCode = (max: number) =>
  optionalText(max).transform((code) => code?.replace(/\s/g, '').toUpperCase() ?? code)

export const settingsChanges = z
  .object({
    cash: z.object({ enabled: z.boolean() }).partial(),
    stripe: z.object({ enabled: z.boolean() }).partial(),
    bank_transfer: z
      .object({
        enabled: z.boolean(),
        days_to_pay: z.int().min(1).max(90),
        account_holder: optionalText(70),
        iban: bankCode(50).refine((iban) => !iban || isIban(iban), { error: 'iban' }),
        bic: bankCode(20).refine((bic) => !bic || /^[A-Z]{6}[A-Z\d]{2}([A-Z\d]{3})?$/.test(bic), {
          error: 'bic',
        }),
      })
      .partial(),
  })
  .partial()

export const settingsShape = z.object({
  cash: z.object({ enabled: z.boolean() }),
  stripe: z.object({ enabled: z.boolean() }),
  bank_transfer: z.object({
    enabled: z.boolean(),
    days_to_pay: z.int(),
    account_holder: z.string().nullable(),
    iban: z.string().nullable(),
    bic: z.string().nullable(),
  }),
})

export type PaymentSettings = z.output<typeof settingsShape>

export const stripeShape = z.object({
  state: z
    .enum(['unavailable', 'not_connected', 'incomplete', 'in_review', 'ready'])
    .describe('`unavailable`: the operator has not set Stripe up'),
  account_id: z.string().nullable(),
  platform_fee_percent: z.number(),
})

export type StripeView = z.output<typeof stripeShape>
