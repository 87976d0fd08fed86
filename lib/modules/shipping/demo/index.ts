import type { DemoSeed } from '@/lib/kernel/demo'
import { addDelivery } from '../services/add-methods'

export default {
  async store(ctx) {
    await addDelivery(ctx, { name: 'Luxembourg', countries: ['LU'], price: 490, freeOver: 9000 })
    await addDelivery(ctx, {
      name: 'BE, DE, FR, NL',
      countries: ['BE', 'DE', 'FR', 'NL'],
      price: 890,
      freeOver: 15_000,
    })
  },
} satisfies DemoSeed
