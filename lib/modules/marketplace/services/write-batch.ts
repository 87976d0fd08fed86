import { and, between, eq, sql } from 'drizzle-orm'
import { takeTurns } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { config } from '../config'
import { importItems } from '../schema'
import type { Batch } from '../writing/batch'
import { joinLanguages } from '../writing/join-languages'
import { newReport, withColumnNames } from '../writing/report'
import { writeCustomers } from '../writing/write-customers'
import { writeProducts } from '../writing/write-products'
import { writeStock } from '../writing/write-stock'
import { changeImport, type Import } from './import-record'
import { saveReport } from './save-report'

function nextItems(ctx: StoreContext, { id, cursor }: Import) {
  const size = config().BATCH_SIZE
  return ctx.db.execute<{ id: number; drafts: string }>(sql`
    select id, drafts from (
      select id, drafts, sum(weight) over (order by id) - weight as ahead
      from (select * from ${importItems} where import_id = ${id} and id > ${cursor} order by id limit ${size}) next
    ) weighed where ahead < ${size} order by id`)
}

/** Writes the next items and notes that it did, in the caller's transaction. Undefined if none were left. */
export async function writeBatch(ctx: StoreContext, current: Import): Promise<Import | undefined> {
  const items = await nextItems(ctx, current)
  const cursor = items.at(-1)?.id
  if (!cursor) return undefined
  const batch: Batch = {
    importId: current.id,
    name: current.name,
    userName: current.userName,
    format: current.survey?.format ?? 'table',
    isFeed: current.source === 'feed',
    dryRun: current.isDryRun,
    options: current.options,
    report: newReport(),
  }
  // Two imports of one store take turns, or both could create the same product.
  if (!batch.dryRun) await ctx.db.execute(takeTurns(`import ${ctx.store.id}`))

  const drafts = items.map((item) => JSON.parse(`[${item.drafts.replaceAll('\n', ',')}]`))
  if (current.kind === 'products') await writeProducts(ctx, drafts.map(joinLanguages), batch)
  else await (current.kind === 'stock' ? writeStock : writeCustomers)(ctx, drafts.flat(), batch)

  await ctx.db
    .delete(importItems)
    .where(and(eq(importItems.importId, current.id), between(importItems.id, current.cursor, cursor)))
  const counts = await saveReport(ctx, current, withColumnNames(batch.report, current.survey))
  return changeImport(ctx, current, {
    cursor,
    counts,
    done: current.done + items.length,
    attempts: 0,
    heartbeatAt: ctx.now(),
  })
}
