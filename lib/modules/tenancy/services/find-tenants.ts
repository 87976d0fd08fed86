import { and, asc, desc, eq, or, type SQL, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import { type Context, forStore, type StoreContext } from '@/lib/kernel/context'
import { platformNotFound, storeNotFound } from '@/lib/kernel/errors'
import type { Platform, Store, StoreKey } from '@/lib/kernel/tenants'
import { merchants, platformModules, platforms, stores } from '../schema'
import { onPlatforms } from './reach'

export const MAIN_PLATFORM = 'main'

const platformFields = {
  id: platforms.id,
  code: platforms.code,
  name: platforms.name,
  domain: platforms.domain,
  tagline: platforms.tagline,
  accentColor: platforms.accentColor,
  logoUrl: platforms.logoUrl,
  supportEmail: platforms.supportEmail,
  menus: platforms.menus,
  moduleSettings: sql<Platform['moduleSettings']>`(
    select coalesce(json_object_agg(m.code, m.settings), '{}') from ${platformModules} m where m.platform_id = platforms.id)`,
  moduleChoices: sql<Record<string, boolean>>`(
    select coalesce(json_object_agg(m.code, m.enabled) filter (where m.enabled is not null), '{}') from ${platformModules} m where m.platform_id = platforms.id)`,
}

/** For a query that joins a store's merchant. */
export const isOpen = sql<boolean>`(stores.is_active and merchants.is_active and stores.archived_at is null)`

async function loadStores(ctx: Context | undefined, where?: SQL): Promise<Store[]> {
  const rows = await acrossStores(ctx)
    .select({ store: stores, platform: platformFields })
    .from(stores)
    .innerJoin(platforms, eq(platforms.id, stores.platformId))
    .innerJoin(merchants, eq(merchants.id, stores.merchantId))
    .where(where)
    .orderBy(asc(stores.id))
  return rows.map(({ store, platform }) => ({ ...store, platform }))
}

function matching(key: StoreKey): SQL {
  if ('id' in key) return eq(stores.id, key.id)
  return 'code' in key ? eq(stores.code, key.code) : eq(stores.subdomain, key.subdomain)
}

export const findStore = async (key: StoreKey, ctx?: Context) =>
  (await loadStores(ctx, and(matching(key), isOpen)))[0]

export const findAnyStore = async (key: StoreKey, ctx?: Context) => (await loadStores(ctx, matching(key)))[0]

export const listOpenStores = (ctx?: Context) => loadStores(ctx, isOpen)

/** The same call inside a store that an admin names, open or not. One beyond their platforms is not found. */
export async function enterStore(ctx: Context, id: number): Promise<StoreContext> {
  const [store] = await loadStores(
    ctx,
    and(eq(stores.id, id), onPlatforms('stores.platform_id', reachOf(ctx))),
  )
  if (!store) throw storeNotFound()
  return forStore(ctx, store)
}

/** The same for a platform. */
export async function getPlatform(ctx: Context, id: number): Promise<Platform> {
  const platform = reachOf(ctx)?.includes(id) === false ? undefined : await findPlatform({ id }, ctx)
  if (!platform) throw platformNotFound()
  return platform
}

/** Where something new goes: the platform named, else the admin's selected one, else the main one. */
export async function platformForNew(ctx: Context, named?: number | null): Promise<Platform> {
  const id = named ?? selectedPlatformId(ctx)
  const platform = await (id ? getPlatform(ctx, id) : findPlatform({ code: MAIN_PLATFORM }, ctx))
  if (!platform) throw platformNotFound()
  return platform
}

export async function findPlatform(
  key: { id: number } | { code: string } | { host: string },
  ctx?: Context,
): Promise<Platform | undefined> {
  const where =
    'host' in key
      ? or(eq(platforms.domain, key.host), eq(platforms.code, MAIN_PLATFORM))
      : 'id' in key
        ? eq(platforms.id, key.id)
        : eq(platforms.code, key.code)
  const [platform] = await acrossStores(ctx)
    .select(platformFields)
    .from(platforms)
    .where(where)
    .orderBy(desc(platforms.id))
  return platform
}
