import { z } from 'zod'
import { optionalText } from '@/lib/operations/fields'
import { isIban } from './iban'

const bankCode = (max: number) =>
  optionalText(max).transform((code) => code?.replace(/\s/g, '').toUpperCase() ?? code)

export const settingsChanges = z
  .object({
    cash: z.object({ enabled: z.boolean() }).partial(),
    bank_transfer: z
      .object({
        enabled: z.boolean(),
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
  bank_transfer: z.object({
    enabled: z.boolean(),
    account_holder: z.string().nullable(),
    iban: z.string().nullable(),
    bic: z.string().nullable(),
  }),
})

export type PaymentSettings = z.output<typeof settingsShape>
