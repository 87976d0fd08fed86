import { and, asc, desc, eq, isNull, or, type SQL, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Platform, Store, StoreKey } from '@/lib/kernel/tenants'
import { merchants, platformModules, platforms, stores } from '../schema'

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
    select coalesce(json_object_agg(m.code, m.enabled), '{}') from ${platformModules} m where m.platform_id = platforms.id)`,
}

async function openStores(ctx: Context | undefined, where?: SQL): Promise<Store[]> {
  const rows = await acrossStores(ctx)
    .select({ store: stores, platform: platformFields })
    .from(stores)
    .innerJoin(platforms, eq(platforms.id, stores.platformId))
    .innerJoin(merchants, eq(merchants.id, stores.merchantId))
    .where(and(where, eq(stores.isActive, true), eq(merchants.isActive, true), isNull(stores.archivedAt)))
    .orderBy(asc(stores.id))
  return rows.map(({ store, platform }) => ({ ...store, platform }))
}

function matching(key: StoreKey): SQL {
  if ('id' in key) return eq(stores.id, key.id)
  return 'code' in key ? eq(stores.code, key.code) : eq(stores.subdomain, key.subdomain)
}

export const findStore = async (key: StoreKey, ctx?: Context) => (await openStores(ctx, matching(key)))[0]

export const listOpenStores = (ctx?: Context) => openStores(ctx)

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
