import type { Language } from '@/lib/i18n/languages'
import type { Context } from '@/lib/kernel/context'
import type { DemoSeed } from '@/lib/kernel/demo'
import { dashboardUrl } from '@/lib/routing/links'
import { setAdminAccess } from '../services/admin-access'
import { listAdminRoles } from '../services/admin-roles'
import { createMerchant } from '../services/create-merchant'
import { createStore } from '../services/create-store'
import { createUser } from '../services/create-user'
import { inviteStaff } from '../services/invite-staff'
import { createPlatform } from '../services/save-platform'
import { createStoreRole, listStoreRoles } from '../services/store-roles'
import { putInTeam } from '../services/team'
import { changeMerchant } from '../services/update-merchant'

const MERCHANTS = [
  {
    name: 'Maison Weber',
    business_address: '12, rue des Tanneurs\nL-6491 Echternach',
    owner: { email: 'claire@weber.example', firstName: 'Claire', lastName: 'Weber' },
    stores: [
      { code: 'atelier', name: 'Atelier Terre', language: 'fr' },
      { code: 'mosella', name: 'Caves Mosella', language: 'de' },
    ],
  },
  {
    name: 'Studio Nord',
    business_address: '4, avenue des Hauts-Fourneaux\nL-4362 Esch-sur-Alzette',
    owner: { email: 'jonas@nord.example', firstName: 'Jonas', lastName: 'Thill' },
    stores: [{ code: 'nord', name: 'Studio Nord', language: 'en' }],
  },
] satisfies { stores: { language: Language; [key: string]: string }[]; [key: string]: unknown }[]

const staffEmail = (code: string) => `staff@${code}.example`

const PLATFORM_ADMIN = 'lena@market.example'

/** A second platform, with an admin of its own and a merchant who has yet to open a store. */
async function addMarket(ctx: Context, password: string): Promise<void> {
  const { id } = await createPlatform(ctx, {
    code: 'market',
    name: 'Marché des Artisans',
    tagline: 'A shop of your own, for people who make things by hand.',
    accent_color: '#0f6b4f',
    support_email: 'hello@market.example',
  })
  const person = { password, emailVerifiedAt: ctx.now(), platformId: id }
  const admin = await createUser(ctx, {
    ...person,
    email: PLATFORM_ADMIN,
    firstName: 'Lena',
    lastName: 'Kremer',
  })
  const roles = (await listAdminRoles(ctx)).filter((role) => role.preset === 'platform_admin')
  await setAdminAccess(ctx, admin.id, { role_ids: roles.map((role) => role.id), platform_ids: [id] })
  const { email } = await createUser(ctx, {
    ...person,
    email: 'marc@ferme.example',
    firstName: 'Marc',
    lastName: 'Jacoby',
  })
  await createMerchant(ctx, {
    name: 'Ferme Jacoby',
    owner_email: email,
    contact_email: email,
    platform_id: id,
  })
}

export default {
  async installation(ctx, password) {
    await addMarket(ctx, password)
    for (const { owner, stores, ...business } of MERCHANTS) {
      await createUser(ctx, { ...owner, password, emailVerifiedAt: ctx.now() })
      const merchant = await createMerchant(ctx, {
        ...business,
        owner_email: owner.email,
        contact_email: owner.email,
      })
      await changeMerchant(ctx, merchant.id, () => ({ isVerified: true }))
      for (const { code, name, language } of stores) {
        await createStore(ctx, {
          merchant_id: merchant.id,
          name,
          store_code: code,
          subdomain: code,
          contact_email: `hello@${code}.example`,
          default_language: language,
          dashboard_language: language,
          // The shop follows the visitor's browser.
          storefront_language: null,
          storefront_languages: ['fr', 'de', 'en', 'lb'],
        })
      }
    }
  },

  async store(ctx, password) {
    const user = await createUser(ctx, {
      email: staffEmail(ctx.store.code),
      firstName: 'Sam',
      lastName: 'Hoffmann',
      emailVerifiedAt: ctx.now(),
      password,
    })
    const permissions = ['orders.view', 'orders.manage', 'products.view', 'inventory.view']
    await putInTeam(ctx, user.id, [(await createStoreRole(ctx, { name: 'Packing', permissions })).id])
    const support = (await listStoreRoles(ctx)).filter((role) => role.preset === 'support')
    await inviteStaff(ctx, {
      email: `support@${ctx.store.code}.example`,
      role_ids: support.map((role) => role.id),
    })
  },

  logins({ origin, store }) {
    const merchant = MERCHANTS.find(({ stores }) => stores.some(({ code }) => code === store.code))
    return [
      { role: 'Owner', email: merchant?.owner.email ?? '', url: dashboardUrl(origin, store) },
      { role: 'Staff', email: staffEmail(store.code), url: dashboardUrl(origin, store) },
    ]
  },
} satisfies DemoSeed
