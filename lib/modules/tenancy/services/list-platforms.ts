import { and, asc, eq, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { reachOf } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { platformNotFound } from '@/lib/kernel/errors'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { platformOrigin } from '@/lib/routing/links'
import { platforms, stores } from '../schema'
import type { PlatformView } from '../shapes/platforms'
import { MAIN_PLATFORM } from './find-tenants'
import { onPlatforms } from './reach'

export async function listPlatforms(ctx: Context, query: Paging & { id?: number }) {
  const db = acrossStores(ctx)
  const where = and(
    query.id ? eq(platforms.id, query.id) : undefined,
    onPlatforms('platforms.id', reachOf(ctx)),
  )
  const rows = await db
    .select({
      platform: platforms,
      storeCount: sql<number>`(select count(*) from ${stores} s where s.platform_id = platforms.id)`,
    })
    .from(platforms)
    .where(where)
    .orderBy(asc(platforms.id))
    .offset(query.skip)
    .limit(query.limit)
  const views = rows.map(({ platform, storeCount }): PlatformView => {
    const hasRoot = platform.domain || platform.code === MAIN_PLATFORM
    return {
      id: platform.id,
      code: platform.code,
      name: platform.name,
      domain: platform.domain,
      tagline: platform.tagline,
      accent_color: platform.accentColor,
      logo_url: platform.logoUrl,
      support_email: platform.supportEmail,
      url: platformOrigin(ctx.origin, platform) + (hasRoot ? '' : `/platforms/${platform.code}`),
      store_count: storeCount,
      created_at: platform.createdAt.toISOString(),
    }
  })
  return { platforms: views, ...pageOf(query, await db.$count(platforms, where)) }
}

export async function describePlatform(ctx: Context, id: number): Promise<PlatformView> {
  const [platform] = (await listPlatforms(ctx, { id, skip: 0, limit: 1 })).platforms
  if (!platform) throw platformNotFound()
  return platform
}
