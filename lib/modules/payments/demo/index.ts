import type { DemoSeed } from '@/lib/kernel/demo'
import { savePaymentSettings } from '../services/payment-settings'

export default {
  async store(ctx) {
    // The specimen number of the IBAN standard, which is nobody's account.
    const bank_transfer = { enabled: true, account_holder: ctx.store.name, iban: 'LU280019400644750000' }
    await savePaymentSettings(ctx, { bank_transfer })
  },
} satisfies DemoSeed
