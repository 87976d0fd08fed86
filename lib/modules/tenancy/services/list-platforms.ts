import { asc, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { platforms, stores } from '../schema'

export async function listPlatforms(ctx: Context, paging: Paging) {
  const db = acrossStores(ctx)
  const rows = await db
    .select({
      id: platforms.id,
      code: platforms.code,
      name: platforms.name,
      domain: platforms.domain,
      store_count: sql<number>`(select count(*) from ${stores} s where s.platform_id = platforms.id)`,
    })
    .from(platforms)
    .orderBy(asc(platforms.id))
    .offset(paging.skip)
    .limit(paging.limit)
  return { platforms: rows, ...pageOf(paging, await db.$count(platforms)) }
}
