import type { DemoSeed } from '@/lib/kernel/demo'
import { saveVoucher } from '../services/save-voucher'

export default {
  async store(ctx) {
    const inDays = (days: number) => new Date(ctx.now().getTime() + days * 86_400_000).toISOString()
    await saveVoucher(ctx, { code: 'MOIEN10', type: 'percentage', value: 10 })
    await saveVoucher(ctx, {
      code: 'MERCI15',
      type: 'fixed',
      value: 15,
      minimum_amount: 100,
      usage_limit: 50,
      per_customer_limit: 1,
    })
    await saveVoucher(ctx, {
      code: 'WEEKEND',
      type: 'free_shipping',
      starts_at: inDays(10),
      ends_at: inDays(13),
    })
  },
} satisfies DemoSeed
