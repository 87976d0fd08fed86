import type { DemoSeed } from '@/lib/kernel/demo'
import { saveTaxSettings } from '../services/tax-settings'

export default {
  async store(ctx) {
    // Its check digits are wrong, so it is nobody's number.
    await saveTaxSettings(ctx, { vat_number: 'LU12345678' })
  },
} satisfies DemoSeed
