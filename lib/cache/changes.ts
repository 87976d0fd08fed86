import { lt, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { cacheChanges } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Store } from '@/lib/kernel/tenants'

/** The longest that a change by another process goes unnoticed. */
const LOOK_EVERY_MS = 500

/** Far longer than anything stays in a cache. */
const KEEP_MS = 60 * 60 * 1000

export const tagsOf = (store: Store) => [
  `store:${store.id}`,
  `merchant:${store.merchantId}`,
  `platform:${store.platform.id}`,
]

/** By snapshot, not by id or time: transactions do not commit in the order in which they began. */
async function committedSince(snapshot: string | null) {
  const { transactionId, tag } = cacheChanges
  const before = sql`${snapshot}::text::pg_snapshot`
  return one(
    await acrossStores().execute<{ snapshot: string; tags: string[] }>(sql`
      select pg_current_snapshot()::text as snapshot, to_json(array(
        select distinct ${tag} from ${cacheChanges}
        where ${transactionId} >= pg_snapshot_xmin(${before})
          and ${transactionId} < pg_snapshot_xmax(pg_current_snapshot())
          and not pg_visible_in_snapshot(${transactionId}, ${before}))) as tags`),
  )
}

/** Follows the changes of all processes. It asks the database only while someone asks it. */
export function watchChanges() {
  const lastChanged = new Map<string, number>()
  let [round, lookedAt, wroteAt] = [0, Number.NEGATIVE_INFINITY, 0]
  let snapshot: string | null = null
  let looking: Promise<void> | undefined

  async function look() {
    const startedAt = performance.now()
    const found = await committedSince(snapshot)
    round++
    for (const tag of found.tags) lastChanged.set(tag, round)
    ;[snapshot, lookedAt] = [found.snapshot, startedAt]
  }

  return {
    /** Catches up, and answers a mark. Whatever is read after this holds all changes up to that mark. */
    async catchUp(): Promise<number> {
      const due = Math.max(performance.now() - LOOK_EVERY_MS, wroteAt)
      while (lookedAt < due) {
        looking ??= look().finally(() => {
          looking = undefined
        })
        await looking
      }
      return round
    },
    changedSince: (mark: number, tags: string[]) => tags.some((tag) => (lastChanged.get(tag) ?? 0) > mark),
    /** So that whoever changed something through this process sees it at once. */
    noteWrite() {
      wroteAt = performance.now()
    },
  }
}

export async function purgeOldChanges(ctx: Context): Promise<void> {
  const before = new Date(ctx.now().getTime() - KEEP_MS)
  await acrossStores(ctx).delete(cacheChanges).where(lt(cacheChanges.createdAt, before))
}
