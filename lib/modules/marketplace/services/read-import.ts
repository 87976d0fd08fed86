import { and, asc, count, eq, getTableColumns, min } from 'drizzle-orm'
import type { z } from 'zod'
import { inBatches } from '@/db/batches'
import { amongIds, matchesSearch } from '@/db/queries'
import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { issueText } from '../reading/issue-text'
import { importChanges, importIssues, importPictures } from '../schema'
import type { changeQuery, ImportDetail } from '../shapes'
import { findImport } from './import-record'
import { questionsOf } from './open-import'
import { presentImport } from './present-import'
import { canRestart } from './steer-import'

type StoredIssue = typeof importIssues.$inferSelect

const presentIssue = (ctx: StoreContext, { line, column, code, feed, values }: StoredIssue) => ({
  line,
  column,
  code,
  feed,
  message: issueText(ctx.language, { code, values: values ?? undefined }),
})

async function issueKinds(ctx: StoreContext, id: number) {
  const kinds = await ctx.db
    .select({ first: min(importIssues.id), count: count() })
    .from(importIssues)
    .where(eq(importIssues.importId, id))
    .groupBy(importIssues.severity, importIssues.code)
  const firsts = await ctx.db
    .select()
    .from(importIssues)
    .where(
      amongIds(
        importIssues.id,
        kinds.map(({ first }) => Number(first)),
      ),
    )
    .orderBy(asc(importIssues.severity), asc(importIssues.id))
  return firsts.map((issue) => ({
    ...presentIssue(ctx, issue),
    severity: issue.severity,
    count: kinds.find(({ first }) => first === issue.id)?.count ?? 1,
  }))
}

async function pictureCounts(ctx: StoreContext, id: number) {
  const rows = await ctx.db
    .select({ status: importPictures.status, count: count() })
    .from(importPictures)
    .where(eq(importPictures.importId, id))
    .groupBy(importPictures.status)
  const of = (wanted: string) => rows.find(({ status }) => status === wanted)?.count ?? 0
  return { waiting: of('waiting'), done: of('done'), failed: of('failed') }
}

export async function readImport(ctx: StoreContext, id: number): Promise<ImportDetail> {
  const found = await findImport(ctx, id)
  async function firstIssues(severity: StoredIssue['severity']) {
    if (found.counts[`${severity}_count`] === 0) return []
    const ofSeverity = and(eq(importIssues.importId, id), eq(importIssues.severity, severity))
    const rows = await ctx.db
      .select()
      .from(importIssues)
      .where(ofSeverity)
      .orderBy(asc(importIssues.id))
      .limit(100)
    return rows.map((issue) => presentIssue(ctx, issue))
  }
  // These two count many rows, and a running import is asked about every second.
  const isRunning = found.status === 'running'
  return {
    ...presentImport(ctx, found),
    errors: await firstIssues('error'),
    warnings: await firstIssues('warning'),
    issue_kinds: isRunning ? [] : await issueKinds(ctx, id),
    pictures: isRunning ? { waiting: 0, done: 0, failed: 0 } : await pictureCounts(ctx, id),
    columns: found.survey?.columns.map(({ name, field, samples }) => ({ name, field, samples })) ?? [],
    questions: found.status === 'needs_input' ? questionsOf(ctx, found) : [],
    options: found.options,
    currency: ctx.store.currency,
    can_restart: canRestart(found),
  }
}

export async function listChangesOf(ctx: StoreContext, query: z.output<typeof changeQuery>) {
  const { id } = await findImport(ctx, query.id)
  const where = and(
    eq(importChanges.importId, id),
    query.outcome && eq(importChanges.outcome, query.outcome),
    matchesSearch(query.search, importChanges.label),
  )
  const rows = await ctx.db
    .select()
    .from(importChanges)
    .where(where)
    .orderBy(asc(importChanges.id))
    .offset(query.skip)
    .limit(query.limit)
  const changes = rows.map(({ storeId, importId, ...change }) => change)
  return { changes, ...pageOf(query, await ctx.db.$count(importChanges, where)) }
}

/** Every error and warning, for a spreadsheet. */
export async function issueFile(ctx: StoreContext, id: number, options: CsvOptions) {
  const { source } = await findImport(ctx, id)
  const batches = inBatches('id', {}, importIssues.id, ({ sortKey, after, order, limit }) =>
    ctx.db
      .select({ ...getTableColumns(importIssues), sortKey })
      .from(importIssues)
      .where(and(eq(importIssues.importId, id), after))
      .orderBy(...order)
      .limit(limit),
  )
  const t = (key: string) => translate(ctx.language, `marketplace.report.${key}`)
  const columns = {
    ...(source === 'feed' && { [t('feed')]: (issue: StoredIssue) => issue.feed }),
    [t('line')]: (issue: StoredIssue) => issue.line,
    [t('column')]: (issue: StoredIssue) => issue.column,
    [t('outcome')]: (issue: StoredIssue) => t(issue.severity),
    [t('cause')]: (issue: StoredIssue) => presentIssue(ctx, issue).message,
  }
  return csvFile(`import-${id}-problems.csv`, batches, columns, options)
}
