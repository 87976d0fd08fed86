import type { z } from 'zod'
import { one, onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import type { Language } from '@/lib/i18n/languages'
import { type Context, forStore, transaction } from '@/lib/kernel/context'
import { providersOf } from '@/lib/kernel/providers'
import { storeSetup } from '@/lib/modules/contracts'
import { merchantNotFound, storeCodeTaken, subdomainTaken } from '../errors'
import { stores } from '../schema'
import type { newStore } from '../shapes/stores'
import { checkTimeZone } from './check-time-zone'
import { platformForNew } from './find-tenants'
import { getMerchant } from './list-merchants'
import { getStore } from './list-stores'
import { addPresetRoles } from './store-roles'

const DEFAULT_LANGUAGES: Language[] = ['fr', 'de', 'en']

/** Creates a store that can sell at once: each module adds its defaults in the same transaction. */
export function createStore(ctx: Context, input: z.output<typeof newStore>) {
  return transaction(ctx, async (ctx) => {
    const merchant = await getMerchant(ctx, input.merchant_id)
    const platform = await platformForNew(ctx, input.platform_id)

    await checkTimeZone(ctx, input.time_zone)
    const storefrontLanguage = input.storefront_language === undefined ? 'fr' : input.storefront_language
    const languages = input.storefront_languages ?? [...DEFAULT_LANGUAGES, storefrontLanguage ?? 'fr']
    const insert = acrossStores(ctx)
      .insert(stores)
      .values({
        merchantId: merchant.id,
        platformId: platform.id,
        code: input.store_code,
        subdomain: input.subdomain,
        name: input.name,
        description: input.description,
        contactEmail: input.contact_email,
        country: input.country ?? 'LU',
        currency: input.currency ?? 'EUR',
        pricesIncludeTax: input.prices_include_tax,
        timeZone: input.time_zone ?? DEFAULT_TIME_ZONE,
        defaultLanguage: input.default_language ?? 'fr',
        dashboardLanguage: input.dashboard_language ?? 'fr',
        storefrontLanguage,
        storefrontLanguages: [...new Set(languages)],
        letzshopCsvUrlFr: input.letzshop_csv_url_fr,
        letzshopCsvUrlEn: input.letzshop_csv_url_en,
        letzshopCsvUrlDe: input.letzshop_csv_url_de,
        createdAt: ctx.now(),
      })
      .returning()
    const store = one(
      await onViolation(insert, {
        stores_merchant_id_merchants_id_fk: () => merchantNotFound({ merchant_id: merchant.id }),
        stores_code_unique: () => storeCodeTaken({ name: input.store_code }),
        stores_subdomain_unique: () => subdomainTaken({ name: input.subdomain }),
      }),
    )

    const storeCtx = forStore(ctx, { ...store, platform })
    await addPresetRoles(storeCtx)
    for (const setUp of providersOf({ modules: ctx.modules, platform: null }, storeSetup))
      await setUp(storeCtx)
    return getStore(ctx, store.id)
  })
}
