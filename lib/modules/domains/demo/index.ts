import type { DemoSeed } from '@/lib/kernel/demo'
import { storeDomains } from '../schema'
import { newToken } from '../services/dns-records'

export default {
  // Nobody can own a name under .example, and with no `nextCheckAt` the schedule never looks these up.
  async store(ctx) {
    if (ctx.store.code !== 'atelier') return
    await ctx.db.insert(storeDomains).values([
      {
        domain: 'www.atelier-terre.example',
        token: newToken(),
        verifiedAt: ctx.now(),
        checkedAt: ctx.now(),
        findings: { ownership: 'found', other_values: [], routing: 'nowhere', other_targets: [] },
      },
      { domain: new URL('https://céramique.example').hostname, token: newToken() },
    ])
  },
} satisfies DemoSeed
