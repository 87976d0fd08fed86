import { hashPassword } from '@/lib/auth/passwords'
import { slugify } from '@/lib/i18n/slugs'
import { type DemoSeed, inFourLanguages } from '@/lib/kernel/demo'
import { storefrontUrl } from '@/lib/routing/links'
import type { SegmentRule } from '../segment-shapes'
import { setConsent } from '../services/consent'
import { addCustomer } from '../services/customer-accounts'
import { addNote } from '../services/notes'
import { createSegment } from '../services/segments'

const NAMES =
  `Anna Schmit, Luc Muller, Sofia Ferreira, Tom Wagner, Léa Dubois, Max Reuter, Inês Costa, Paul Kieffer,
  Mia Braun, Noah Lambert, Emma Faber, Ben Klein`.split(/,\s+/)

const TAGS = [['vip'], ['b2b'], [], ['club', 'vip'], [], ['club']]

const NOTE = inFourLanguages(
  'Prefers to collect on Saturday mornings.|Préfère retirer ses commandes le samedi matin.|Holt am liebsten samstags vormittags ab.|Hëlt am léifste samschdes moies of.',
)

const SEGMENTS: Record<string, SegmentRule[]> = {
  'Best customers|Meilleurs clients|Beste Kunden|Bescht Clienten': [
    { field: 'total_spent', operator: 'at_least', value: 400 },
    { field: 'order_count', operator: 'at_least', value: 3 },
  ],
  Newsletter: [{ field: 'marketing', operator: 'is', value: 'subscribed' }],
  'To win back|À reconquérir|Zurückgewinnen|Zeréckgewannen': [
    { field: 'order_count', operator: 'at_least', value: 1 },
    { field: 'last_order', operator: 'not_within_days', value: 21 },
  ],
}

const emailOf = (name: string) => `${slugify(name).replace('-', '.')}@example.com`

export default {
  async store(ctx, password) {
    const passwordHash = await hashPassword(password)
    for (const [index, name] of NAMES.entries()) {
      const [firstName = '', lastName = ''] = name.split(' ')
      const since = new Date(ctx.now().getTime() - (200 - index * 9) * 86_400_000)
      const then = { ...ctx, now: () => since }
      const { id } = await addCustomer(then, {
        email: emailOf(name),
        passwordHash,
        firstName,
        lastName,
        emailVerifiedAt: since,
        tags: TAGS[index],
      })
      if (index % 3 !== 2) await setConsent(then, id, { isGiven: true, source: 'registration' })
      if (index % 6 === 0) await addNote(ctx, id, NOTE[ctx.language])
    }
    for (const [names, rules] of Object.entries(SEGMENTS))
      await createSegment(ctx, { name: inFourLanguages(names)[ctx.language], match: 'all', rules })
  },
  logins: ({ origin, store }) => [
    { role: 'Shopper', email: emailOf(NAMES[0] ?? ''), url: storefrontUrl(origin, store) },
  ],
} satisfies DemoSeed
