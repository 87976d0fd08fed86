import type { StoreContext } from '@/lib/kernel/context'
import { importCustomers } from '@/lib/modules/customers'
import type { CustomerDraft } from '../reading/drafts'
import type { Batch } from './batch'
import { shown } from './list-changes'

export async function writeCustomers(
  ctx: StoreContext,
  drafts: CustomerDraft[],
  { report, dryRun }: Batch,
): Promise<void> {
  const results = await importCustomers(ctx, drafts, { dryRun })
  for (const [index, { outcome, changes, problem }] of results.entries()) {
    const draft = drafts[index] as CustomerDraft
    if (problem)
      report.warning(problem, draft, problem === 'consent_withdrawn' ? 'accepts_marketing' : 'email')
    const fields = changes.map(({ field, before, after }) => ({
      field,
      before: shown(before),
      after: shown(after),
    }))
    report.outcome(outcome, draft.email, draft.line, fields)
  }
}
