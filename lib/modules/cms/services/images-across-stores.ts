import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { selectedPlatformId } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { enterStore } from '@/lib/modules/tenancy'
import type { ImageName } from '../images'
import { media } from '../schema'

/** Answers a test of whether one of `names` belongs to a picture that exists. */
export async function recordedAmong(ctx: Context, names: ImageName[]) {
  const rows = await acrossStores(ctx).execute<{ name: string }>(sql`
    select m.store_id || ' ' || m.hash as name
    from json_to_recordset(${JSON.stringify(names)}::json) as wanted("storeId" bigint, hash text)
    join ${media} m on m.store_id = wanted."storeId" and m.hash = wanted.hash`)
  const recorded = new Set(rows.map(({ name }) => name))
  return ({ storeId, hash }: ImageName) => recorded.has(`${storeId} ${hash}`)
}

/** One store's pictures, or else those of the admin's selected platform, or else all. */
async function inReach(ctx: Context, storeId?: number): Promise<SQL | undefined> {
  if (storeId) return eq(media.storeId, (await enterStore(ctx, storeId)).store.id)
  const platformId = selectedPlatformId(ctx)
  if (!platformId) return undefined
  return inArray(media.storeId, sql`(select id from stores where platform_id = ${platformId})`)
}

export async function imageTotals(ctx: Context, storeId?: number) {
  const count = (state: string) =>
    sql`count(*) filter (where ${media.regeneration} = ${state})`.mapWith(Number)
  const bytes = sql`(select sum((value->>'bytes')::bigint) from jsonb_each(${media.sizes}))`
  return one(
    await acrossStores(ctx)
      .select({
        images: sql`count(*)`.mapWith(Number),
        size_bytes: sql`coalesce(sum(${bytes}), 0)`.mapWith(Number),
        waiting: count('waiting'),
        failed: count('failed'),
      })
      .from(media)
      .where(await inReach(ctx, storeId)),
  )
}

/** Marks the pictures in reach as waiting for regeneration, and answers how many each store has. */
export async function markWaiting(ctx: Context, storeId?: number) {
  const where = await inReach(ctx, storeId)
  await acrossStores(ctx)
    .update(media)
    .set({ regeneration: 'waiting' })
    .where(and(where, sql`${media.regeneration} is distinct from 'waiting'`))
  return acrossStores(ctx)
    .select({ storeId: media.storeId, images: sql`count(*)`.mapWith(Number) })
    .from(media)
    .where(where)
    .groupBy(media.storeId)
    .orderBy(media.storeId)
}
