import { and, desc, eq, inArray, isNotNull, lt, type SQL, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { matchesSearch } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { enqueueAll } from '@/lib/jobs/enqueue'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import { type Context, forStore, transaction } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { pageOf } from '@/lib/operations/fields'
import { storage } from '@/lib/storage/storage'
import { importItems, importPictures, imports, marketplaceSettings } from '../schema'
import { type importQuery, UNFINISHED } from '../shapes'
import { syncFeeds } from './begin-import'
import { pictureJob } from './fetch-pictures'
import { IMPORT_FOLDER } from './import-files'
import { presentImport } from './present-import'
import { importJob } from './run-import'

const SILENT_MS = 45_000
const DAY_MS = 86_400_000
const FILE_DAYS = 7
const HISTORY_DAYS = 90

const ago = (ctx: Context, ms: number) => new Date(ctx.now().getTime() - ms)

function onAdminsPlatforms(ctx: Context, storeId?: number): SQL | undefined {
  const selected = selectedPlatformId(ctx)
  const platforms = selected && !storeId ? [selected] : reachOf(ctx)
  return (
    platforms &&
    sql`${imports.storeId} in (select id from stores where ${inArray(sql`platform_id`, platforms)})`
  )
}

/** A store's imports, or in the admin area those of every store that the admin may see. */
export async function listImports(ctx: Context, query: z.output<typeof importQuery> & { store_id?: number }) {
  const db = ctx.store ? ctx.db : acrossStores(ctx)
  const storeName = sql<string>`(select name from stores where stores.id = imports.store_id)`
  const where = and(
    ctx.store ? undefined : onAdminsPlatforms(ctx, query.store_id),
    query.store_id ? eq(imports.storeId, query.store_id) : undefined,
    query.status && eq(imports.status, query.status),
    query.source && eq(imports.source, query.source),
    matchesSearch(query.search, imports.name, ...(ctx.store ? [] : [storeName])),
  )
  const rows = await db
    .select({ found: imports, storeName })
    .from(imports)
    .where(where)
    .orderBy(desc(imports.id))
    .offset(query.skip)
    .limit(query.limit)
  const shown = rows.map(({ found, storeName }) => ({ ...presentImport(ctx, found), store_name: storeName }))
  return { imports: shown, ...pageOf(query, await db.$count(imports, where)) }
}

/** Queues again the imports whose worker has gone silent, and the pictures that are due. */
export function resumeWork(ctx: Context): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const silent = await acrossStores(ctx)
      .update(imports)
      .set({ heartbeatAt: ctx.now() })
      .where(and(inArray(imports.status, UNFINISHED), lt(imports.heartbeatAt, ago(ctx, SILENT_MS))))
      .returning({ storeId: imports.storeId, id: imports.id, turn: imports.turn })
    const waiting = await acrossStores(ctx)
      .selectDistinct({ storeId: importPictures.storeId })
      .from(importPictures)
      .where(lt(importPictures.dueAt, ctx.now()))
    await enqueueAll(ctx, [
      ...silent.map(({ storeId, ...payload }) => ({ task: importJob.name, storeId, payload })),
      ...waiting.map(({ storeId }) => ({ task: pictureJob.name, storeId })),
    ])
  })
}

/** Starts a synchronisation for each open store whose last one is as old as its interval. */
export async function syncDueFeeds(ctx: Context): Promise<void> {
  // Less five minutes, or a run that began a second late would skip a whole round of the schedule.
  const due = await acrossStores(ctx).execute<{ id: number }>(sql`
    select s.id from stores s left join ${marketplaceSettings} m on m.store_id = s.id
    where coalesce(s.letzshop_csv_url_fr, s.letzshop_csv_url_en, s.letzshop_csv_url_de) is not null
      and (m.id is null or m.sync_hours is not null) and not exists (
        select from ${imports} i where i.store_id = s.id and i.source = 'feed' and not i.is_dry_run
          and i.created_at > ${ctx.now().toISOString()}::timestamptz - make_interval(hours => coalesce(m.sync_hours, 24), mins => -5))`)
  for (const { id } of due) {
    const store = await ctx.modules.ports.tenants.findStore({ id })
    if (!store || !ctx.modules.isEnabled('marketplace', store.platform)) continue
    await syncFeeds(forStore(ctx, store), { dry_run: false, overwrite_edits: false }).catch((error) => {
      // One is running already.
      if (!isAppError(error)) throw error
    })
  }
}

/** Files, previews and imports of customers are kept for a week; the rest of the history for three months. */
export async function purgeImports(ctx: Context): Promise<void> {
  const db = acrossStores(ctx)
  const weekAgo = ago(ctx, FILE_DAYS * DAY_MS)
  const isOld = lt(imports.createdAt, weekAgo)
  await db
    .delete(imports)
    .where(and(isOld, sql`(is_dry_run or kind = 'customers' or status = 'needs_input')`))
  await db.delete(imports).where(lt(imports.createdAt, ago(ctx, HISTORY_DAYS * DAY_MS)))
  await db
    .update(imports)
    .set({ fileKey: null, address: null })
    .where(and(isOld, sql`coalesce(file_key, address) is not null`))
  await db
    .delete(importItems)
    .where(
      sql`not exists (select from ${imports} i where i.store_id = import_items.store_id and i.id = import_id)`,
    )

  const rows = await db.select({ key: imports.fileKey }).from(imports).where(isNotNull(imports.fileKey))
  const needed = new Set(rows.map(({ key }) => key))
  for await (const { key, modifiedAt } of storage().list(IMPORT_FOLDER)) {
    // A file is stored a moment before its import is.
    if (!needed.has(key) && modifiedAt < ago(ctx, DAY_MS / 24)) await storage().delete(key)
  }
}
