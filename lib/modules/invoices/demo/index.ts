import type { DemoSeed } from '@/lib/kernel/demo'
import { saveInvoiceSettings } from '../services/invoice-settings'

export default {
  async store(ctx) {
    await saveInvoiceSettings(ctx, {
      street: '12, rue des Tanneurs',
      postal_code: '6491',
      city: 'Echternach',
      registration: 'RCS B000000',
    })
  },
} satisfies DemoSeed
