import { sql } from 'drizzle-orm'
import type { z } from 'zod'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { paymentMethods } from '../schema'
import type { PaymentSettings, settingsChanges } from '../shapes'

export async function getPaymentSettings(ctx: StoreContext): Promise<PaymentSettings> {
  const rows = await ctx.db.select().from(paymentMethods)
  const [cash, bank, stripe] = ['cash', 'bank_transfer', 'stripe'].map((code) =>
    rows.find((row) => row.code === code),
  )
  return {
    cash: { enabled: cash?.isEnabled ?? false },
    stripe: { enabled: stripe?.isEnabled ?? false },
    bank_transfer: {
      enabled: bank?.isEnabled ?? false,
      days_to_pay: bank?.settings.days_to_pay ?? 14,
      account_holder: bank?.settings.account_holder ?? null,
      iban: bank?.settings.iban ?? null,
      bic: bank?.settings.bic ?? null,
    },
  }
}

export function savePaymentSettings(ctx: StoreContext, changes: z.output<typeof settingsChanges>) {
  return transaction(ctx, async (ctx) => {
    for (const [code, { enabled, ...settings }] of Object.entries(changes)) {
      await ctx.db
        .insert(paymentMethods)
        .values({ code, isEnabled: enabled ?? false, settings })
        .onConflictDoUpdate({
          target: [paymentMethods.storeId, paymentMethods.code],
          set: {
            isEnabled: enabled,
            settings: sql`${paymentMethods.settings} || excluded.settings`,
            updatedAt: ctx.now(),
          },
        })
    }
    const saved = await getPaymentSettings(ctx)
    for (const field of ['account_holder', 'iban'] as const) {
      if (saved.bank_transfer.enabled && !saved.bank_transfer[field])
        throw invalidField(`bank_transfer.${field}`, 'missing')
    }
    return saved
  })
}
