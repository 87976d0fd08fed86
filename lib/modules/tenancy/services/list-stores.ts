import { and, count, eq, sql } from 'drizzle-orm'
import { matchesSearch, one, ordering } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { storeNotFound } from '@/lib/kernel/errors'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { dashboardUrl, storefrontUrl } from '@/lib/routing/links'
import { merchants, platforms, stores } from '../schema'
import type { StoreView } from '../shapes/stores'
import { isOpen } from './find-tenants'
import { onPlatforms, reachFor } from './reach'

export const STORE_STATES = ['open', 'inactive', 'archived'] as const

const IN_STATE = {
  open: isOpen,
  inactive: sql`(not ${isOpen} and stores.archived_at is null)`,
  archived: sql`stores.archived_at is not null`,
}

interface Query extends Paging {
  sort: string
  search?: string
  id?: number
  merchant_id?: number
  state?: keyof typeof IN_STATE
  is_verified?: boolean
}

export async function listStores(ctx: Context, query: Query) {
  const db = acrossStores(ctx)
  const ofMerchant = eq(merchants.id, stores.merchantId)
  const where = and(
    onPlatforms('stores.platform_id', reachFor(ctx, query)),
    query.state && IN_STATE[query.state],
    query.is_verified === undefined ? undefined : eq(stores.isVerified, query.is_verified),
    query.id ? eq(stores.id, query.id) : undefined,
    query.merchant_id ? eq(stores.merchantId, query.merchant_id) : undefined,
    matchesSearch(query.search, stores.name, stores.code, stores.subdomain, merchants.name),
  )
  const rows = await db
    .select({ store: stores, merchantName: merchants.name, platform: platforms, isOpen })
    .from(stores)
    .innerJoin(merchants, ofMerchant)
    .innerJoin(platforms, eq(platforms.id, stores.platformId))
    .where(where)
    .orderBy(
      ...ordering(query.sort, { name: sql`lower(${stores.name})`, created_at: stores.createdAt }, stores.id),
    )
    .offset(query.skip)
    .limit(query.limit)
  const { total } = one(
    await db.select({ total: count() }).from(stores).innerJoin(merchants, ofMerchant).where(where),
  )

  const views = rows.map(
    ({ store, merchantName, platform, isOpen }): StoreView => ({
      id: store.id,
      merchant_id: store.merchantId,
      merchant_name: merchantName,
      platform_id: platform.id,
      platform_name: platform.name,
      store_code: store.code,
      subdomain: store.subdomain,
      name: store.name,
      description: store.description,
      contact_email: store.contactEmail,
      country: store.country,
      currency: store.currency,
      time_zone: store.timeZone,
      prices_include_tax: store.pricesIncludeTax,
      default_language: store.defaultLanguage,
      dashboard_language: store.dashboardLanguage,
      storefront_language: store.storefrontLanguage,
      storefront_languages: store.storefrontLanguages,
      letzshop_csv_url_fr: store.letzshopCsvUrlFr,
      letzshop_csv_url_en: store.letzshopCsvUrlEn,
      letzshop_csv_url_de: store.letzshopCsvUrlDe,
      is_active: store.isActive,
      is_verified: store.isVerified,
      is_open: isOpen,
      archived_at: store.archivedAt?.toISOString() ?? null,
      storefront_url: storefrontUrl(ctx.origin, { ...store, platform }),
      dashboard_url: dashboardUrl(ctx.origin, { ...store, platform }),
      created_at: store.createdAt.toISOString(),
    }),
  )
  return { stores: views, ...pageOf(query, total) }
}

export async function getStore(ctx: Context, id: number): Promise<StoreView> {
  const [store] = (await listStores(ctx, { id, skip: 0, limit: 1, sort: 'name' })).stores
  if (!store) throw storeNotFound()
  return store
}

export async function storeTotals(ctx: Context) {
  return one(
    await acrossStores(ctx)
      .select({
        total: count(),
        active: sql<number>`count(*) filter (where ${isOpen})`,
        inactive: sql<number>`count(*) filter (where not ${isOpen})`,
        verified: sql<number>`count(*) filter (where stores.is_verified)`,
      })
      .from(stores)
      .innerJoin(merchants, eq(merchants.id, stores.merchantId))
      .where(onPlatforms('stores.platform_id', reachFor(ctx, {}))),
  )
}
