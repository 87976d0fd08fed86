import { sql } from 'drizzle-orm'
import { insertRows } from '@/db/bulk'
import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { Pace } from '@/lib/tables/pace'
import type { Finding, Kind, Survey } from '../reading/survey'
import { importItems } from '../schema'
import { prepareDraft } from '../writing/prepare-draft'
import { newReport, withColumnNames } from '../writing/report'
import { type Import, inTurn } from './import-record'
import { saveIssues } from './save-report'

const STAGED_AT_ONCE = 1000
/** A long description weighs as much as a variant does. */
const LETTERS_PER_WEIGHT = 4000

interface Source {
  survey: Survey
  read(): AsyncIterable<Finding<Kind>> | Iterable<Finding<Kind>>
}

/**
 * Puts a file's drafts into the database, from where any worker can write them, each exactly once. Answers how many
 * there were, and the keys of rows that could not be used.
 */
export async function stageItems(ctx: StoreContext, taken: Import, file: Source, feed?: Language) {
  let [items, weight, report] = [[] as (typeof importItems.$inferInsert)[], 0, newReport()]
  const staged = { count: 0, faultyKeys: [] as string[] }

  async function save(ctx: StoreContext) {
    const insert = sql`${insertRows(importItems, items)} on conflict (store_id, import_id, key)
      do update set drafts = import_items.drafts || E'\\n' || excluded.drafts`
    if (items.length > 0) await ctx.db.execute(insert)
    for (const issue of report.issues) issue.feed = feed
    await saveIssues(ctx, taken.id, withColumnNames(report, file.survey), { isFromReading: true })
  }

  async function flush() {
    await inTurn(ctx, taken, save, 'key share')
    ;[items, weight, report] = [[], 0, newReport()]
  }

  const pace = new Pace()
  for await (const finding of file.read()) {
    if ('issue' in finding) {
      report.issue(finding.issue)
      if (feed && finding.issue.severity === 'error' && finding.issue.key)
        staged.faultyKeys.push(finding.issue.key)
    } else {
      const { draft } = finding
      const isProduct = 'variants' in draft
      if (isProduct && !prepareDraft(draft, ctx.store, taken.options, report)) continue
      // These were written before an earlier reading was interrupted.
      if (staged.count++ < taken.done) continue
      const drafts = JSON.stringify(draft)
      const own = Math.max(
        isProduct ? draft.variants.length : 1,
        Math.ceil(drafts.length / LETTERS_PER_WEIGHT),
      )
      items.push({
        importId: taken.id,
        key: isProduct ? draft.key : String(staged.count),
        drafts,
        weight: own,
      })
      weight += own
    }
    if (weight + report.issues.length >= STAGED_AT_ONCE) await flush()
    if (pace.isDue()) await pace.rest()
  }
  await flush()
  return staged
}
