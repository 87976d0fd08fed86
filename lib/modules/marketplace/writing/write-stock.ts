import type { StoreContext } from '@/lib/kernel/context'
import { countStockInBulk, variantsBySku } from '@/lib/modules/inventory'
import type { StockDraft } from '../reading/drafts'
import type { Change } from '../shapes'
import type { Batch } from './batch'
import type { Report } from './report'

type Counted = Awaited<ReturnType<typeof countStockInBulk>>[number]

/** What a count changed, with a warning if that is not what the file asked for. */
export function stockChange(
  count: Omit<StockDraft, 'sku'>,
  result: Counted | undefined,
  report: Report,
): Change | undefined {
  if (!result) return undefined
  const { before, after, problem } = result
  if (problem) report.warning(`stock_${problem}`, count, 'stock', { value: count.quantity, after })
  return before === after
    ? undefined
    : { field: count.location ? `stock:${count.location}` : 'stock', before, after }
}

/** Counts a batch of stock by SKU. */
export async function writeStock(
  ctx: StoreContext,
  drafts: StockDraft[],
  { report, name, dryRun }: Batch,
): Promise<void> {
  const variants = await variantsBySku(
    ctx,
    drafts.map(({ sku }) => sku),
  )
  const counts = drafts.flatMap((draft) => {
    const variant = variants.get(draft.sku)
    if (!variant) report.error('sku_unknown', draft, 'sku', { value: draft.sku })
    return variant ? { ...draft, ...variant } : []
  })
  const results = await countStockInBulk(ctx, counts, { reason: name, dryRun, areNew: false })
  for (const [index, count] of counts.entries()) {
    const change = stockChange(count, results[index], report)
    report.outcome(change ? 'updated' : 'unchanged', count.label, count.line, change ? [change] : [])
  }
}
