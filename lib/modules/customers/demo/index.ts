import { slugify } from '@/lib/i18n/slugs'
import type { DemoSeed } from '@/lib/kernel/demo'
import { storefrontUrl } from '@/lib/routing/links'
import { registerCustomer } from '../services/register-customer'

const NAMES =
  `Anna Schmit, Luc Muller, Sofia Ferreira, Tom Wagner, Léa Dubois, Max Reuter, Inês Costa, Paul Kieffer,
  Mia Braun, Noah Lambert, Emma Faber, Ben Klein`.split(/,\s+/)

const emailOf = (name: string) => `${slugify(name).replace('-', '.')}@example.com`

export default {
  async store(ctx, password) {
    for (const [index, name] of NAMES.entries()) {
      const [first_name = '', last_name = ''] = name.split(' ')
      const since = new Date(ctx.now().getTime() - (200 - index * 9) * 86_400_000)
      await registerCustomer(
        { ...ctx, now: () => since },
        { email: emailOf(name), password, first_name, last_name },
      )
    }
  },
  logins: ({ origin, store }) => [
    { role: 'Shopper', email: emailOf(NAMES[0] ?? ''), url: storefrontUrl(origin, store) },
  ],
} satisfies DemoSeed
