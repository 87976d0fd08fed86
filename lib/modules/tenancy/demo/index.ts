import type { Language } from '@/lib/i18n/languages'
import type { DemoSeed } from '@/lib/kernel/demo'
import { dashboardUrl } from '@/lib/routing/links'
import { addStaff } from '../services/add-staff'
import { createMerchant } from '../services/create-merchant'
import { createStore } from '../services/create-store'
import { createUser } from '../services/create-user'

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

export default {
  async installation(ctx, password) {
    for (const { owner, stores, ...business } of MERCHANTS) {
      await createUser(ctx, { ...owner, password, emailVerifiedAt: ctx.now() })
      const merchant = await createMerchant(ctx, {
        ...business,
        owner_email: owner.email,
        contact_email: owner.email,
      })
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
      password,
    })
    const permissions = ['orders.view', 'orders.manage', 'products.view', 'inventory.view']
    await addStaff(ctx, user.id, { name: 'Packing', permissions })
  },

  logins({ origin, store }) {
    const merchant = MERCHANTS.find(({ stores }) => stores.some(({ code }) => code === store.code))
    return [
      { role: 'Owner', email: merchant?.owner.email ?? '', url: dashboardUrl(origin, store) },
      { role: 'Staff', email: staffEmail(store.code), url: dashboardUrl(origin, store) },
    ]
  },
} satisfies DemoSeed
