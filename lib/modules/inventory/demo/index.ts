import type { DemoSeed } from '@/lib/kernel/demo'
import { saveStockSettings } from '../services/thresholds'

/** The stock itself comes with the catalogue, and its history with the orders. */
export default {
  async store(ctx) {
    await saveStockSettings(ctx, { low_stock_threshold: 8 })
  },
} satisfies DemoSeed
