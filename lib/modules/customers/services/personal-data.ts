import { describeSecurity, describeSessions } from '@/lib/auth/describe-security'
import { realmOf } from '@/lib/auth/realm'
import type { PersonalData } from '@/lib/modules/contracts'
import { addressesOf } from './addresses'
import { asAccount } from './customer-accounts'
import { describeCustomer } from './describe-customer'
import { requireCustomer } from './find-customer'

/** What staff wrote about someone is that person's data too; who wrote it is not. */
const withoutAuthor = <Entry extends { user_name: unknown }>({ user_name, ...entry }: Entry) => entry

export const accountData: PersonalData = {
  async trace(ctx, { customerId }) {
    if (!customerId) return {}
    return {
      vatNumbers: (await addressesOf(ctx, customerId)).flatMap(({ vat_number }) => vat_number ?? []),
      dashboardPaths: [`/customers/${customerId}`],
    }
  },
  async export(ctx, { customerId: id }) {
    if (!id) return {}
    const realm = realmOf(ctx, 'storefront')
    const { addresses, notes, consents, segments, ...profile } = await describeCustomer(ctx, id)
    const account = asAccount(await requireCustomer(ctx, id))
    const { has_password, totp_enabled, providers } = await describeSecurity(ctx, realm, account)
    const sessions = await describeSessions(ctx, realm, { id, sessionId: '' })
    return {
      profile: { ...profile, segments: segments.map(({ name }) => name) },
      addresses,
      marketing_consents: consents.map(withoutAuthor),
      notes: notes.map(withoutAuthor),
      sign_in: {
        has_password,
        totp_enabled,
        providers,
        sessions: sessions.map(({ ip_address, user_agent, created_at, renewed_at }) => ({
          ip_address,
          user_agent,
          created_at,
          renewed_at,
        })),
      },
    }
  },
}
