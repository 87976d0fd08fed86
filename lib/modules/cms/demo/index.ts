import type { DemoSeed } from '@/lib/kernel/demo'
import { addDemoPages, addDemoSites } from './pages'
import { seedTheme } from './themes'

export default {
  installation: addDemoSites,
  async store(ctx) {
    await addDemoPages(ctx)
    await seedTheme(ctx)
  },
} satisfies DemoSeed
