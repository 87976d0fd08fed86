import { hashPassword } from '@/lib/auth/passwords'
import { slugify } from '@/lib/i18n/slugs'
import type { DemoSeed } from '@/lib/kernel/demo'
import { storefrontUrl } from '@/lib/routing/links'
import { addCustomer } from '../services/customer-accounts'

const NAMES =
  `Anna Schmit, Luc Muller, Sofia Ferreira, Tom Wagner, Léa Dubois, Max Reuter, Inês Costa, Paul Kieffer,
  Mia Braun, Noah Lambert, Emma Faber, Ben Klein`.split(/,\s+/)

const emailOf = (name: string) => `${slugify(name).replace('-', '.')}@example.com`

export default {
  async store(ctx, password) {
    const passwordHash = await hashPassword(password)
    for (const [index, name] of NAMES.entries()) {
      const [firstName = '', lastName = ''] = name.split(' ')
      const since = new Date(ctx.now().getTime() - (200 - index * 9) * 86_400_000)
      await addCustomer(
        { ...ctx, now: () => since },
        { email: emailOf(name), passwordHash, firstName, lastName, emailVerifiedAt: since },
      )
    }
  },
  logins: ({ origin, store }) => [
    { role: 'Shopper', email: emailOf(NAMES[0] ?? ''), url: storefrontUrl(origin, store) },
  ],
} satisfies DemoSeed
