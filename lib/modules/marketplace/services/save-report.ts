import { and, eq } from 'drizzle-orm'
import { insertRows } from '@/db/bulk'
import type { StoreContext } from '@/lib/kernel/context'
import { importChanges, importIssues, importItems } from '../schema'
import type { Counts } from '../shapes'
import type { Report } from '../writing/report'
import type { Import } from './import-record'

/** Of each outcome. Issues are all kept. */
const LISTED_CHANGES = 5000

export const addCounts = (counts: Counts, more: Partial<Counts>) =>
  Object.fromEntries(
    Object.entries(counts).map(([name, count]) => [name, count + (more[name as keyof Counts] ?? 0)]),
  ) as Counts

export async function saveIssues(
  ctx: StoreContext,
  importId: number,
  report: Report,
  { isFromReading = false } = {},
) {
  const issues = report.issues.map(({ severity, code, line, column, values, feed }) => ({
    importId,
    severity,
    code,
    line,
    column,
    values,
    feed,
    isFromReading,
  }))
  if (issues.length > 0) await ctx.db.execute(insertRows(importIssues, issues))
}

/** Stores what came of a batch, and answers the import's counts with it. */
export async function saveReport(
  ctx: StoreContext,
  { id: importId, counts }: Import,
  report: Report,
): Promise<Counts> {
  await saveIssues(ctx, importId, report)
  const listed = { ...counts }
  const changes = report.changes.filter(({ outcome }) => listed[outcome]++ < LISTED_CHANGES)
  if (changes.length > 0)
    await ctx.db.execute(
      insertRows(
        importChanges,
        changes.map((change) => ({ ...change, importId })),
      ),
    )
  return addCounts(counts, report.counts)
}

export const dropItems = (ctx: StoreContext, importId: number) =>
  ctx.db.delete(importItems).where(eq(importItems.importId, importId))

const readingIssuesOf = (importId: number) =>
  and(eq(importIssues.importId, importId), eq(importIssues.isFromReading, true))

export async function dropReading(ctx: StoreContext, importId: number): Promise<void> {
  await dropItems(ctx, importId)
  await ctx.db.delete(importIssues).where(readingIssuesOf(importId))
}

export async function countReading(ctx: StoreContext, importId: number) {
  const count = (severity: 'error' | 'warning') =>
    ctx.db.$count(importIssues, and(readingIssuesOf(importId), eq(importIssues.severity, severity)))
  const waiting = await ctx.db.$count(importItems, eq(importItems.importId, importId))
  return { waiting, error_count: await count('error'), warning_count: await count('warning') }
}

export async function dropFindings(ctx: StoreContext, importId: number): Promise<void> {
  for (const table of [importItems, importIssues, importChanges])
    await ctx.db.delete(table).where(eq(table.importId, importId))
}
