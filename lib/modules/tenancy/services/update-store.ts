import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { subdomainTaken } from '../errors'
import { stores } from '../schema'
import type { storeChanges } from '../shapes'
import { getStore } from './list-stores'

type Changes = z.output<typeof storeChanges>

export async function updateStore(ctx: Context, id: number, changes: Changes) {
  const update = acrossStores(ctx)
    .update(stores)
    .set({
      name: changes.name,
      description: changes.description,
      contactEmail: changes.contact_email,
      subdomain: changes.subdomain,
      country: changes.country,
      timeZone: changes.time_zone,
      defaultLanguage: changes.default_language,
      dashboardLanguage: changes.dashboard_language,
      storefrontLanguage: changes.storefront_language,
      storefrontLanguages: changes.storefront_languages && [...new Set(changes.storefront_languages)],
      letzshopCsvUrlFr: changes.letzshop_csv_url_fr,
      letzshopCsvUrlEn: changes.letzshop_csv_url_en,
      letzshopCsvUrlDe: changes.letzshop_csv_url_de,
      updatedAt: ctx.now(),
    })
    .where(eq(stores.id, id))
  await onViolation(update, {
    stores_subdomain_unique: () => subdomainTaken({ name: changes.subdomain ?? '' }),
  })
  return getStore(ctx, id)
}
