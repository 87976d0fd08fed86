import { isDeepStrictEqual } from 'node:util'
import { insertRows } from '@/db/bulk'
import { amongTexts } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import {
  indexLater,
  mainTitle,
  openCategoryTree,
  saveStates,
  stateOf,
  type VariantState,
} from '@/lib/modules/catalog'
import { countStockInBulk } from '@/lib/modules/inventory'
import type { ProductDraft } from '../reading/drafts'
import { productSources } from '../schema'
import type { Change } from '../shapes'
import type { Batch } from './batch'
import { listChanges, variantName } from './list-changes'
import { queuePictures } from './plan-pictures'
import { type Plan, planProducts } from './plan-products'
import { stockChange } from './write-stock'

async function countStock(ctx: StoreContext, plans: Plan[], batch: Batch): Promise<Map<Plan, Change[]>> {
  const changes = new Map(plans.map((plan) => [plan, [] as Change[]]))
  const all = plans.flatMap((plan) =>
    plan.counts.map((count) => {
      const variant = plan.target.state.variants[count.place] as VariantState
      return {
        ...count,
        plan,
        variant,
        variantId: variant.id ?? 0,
        isNew: !plan.target.record?.variants[count.place],
      }
    }),
  )
  for (const areNew of [true, false]) {
    const counts = all.filter(({ isNew }) => isNew === areNew)
    if (counts.length === 0 || (areNew && batch.dryRun)) continue
    const results = await countStockInBulk(ctx, counts, { reason: batch.name, dryRun: batch.dryRun, areNew })
    for (const [index, { plan, variant, ...count }] of areNew ? [] : counts.entries()) {
      const change = stockChange(count, results[index], batch.report)
      if (change) changes.get(plan)?.push({ ...change, variant: variantName(plan.target.state, variant) })
    }
  }
  return changes
}

/** The pictures and stock of a plan, as changes. */
function additions({ target, pictures, counts }: Plan): Change[] {
  const before = target.record?.images.length ?? 0
  const [added, removed] = [
    pictures.filter(({ isNew }) => isNew),
    pictures.filter(({ status }) => status === 'replaced'),
  ]
  const units = target.record ? 0 : counts.reduce((sum, { quantity }) => sum + quantity, 0)
  const after = Math.max(before + added.length - removed.length, added.length)
  return [
    ...(units > 0 ? [{ field: 'stock', before: null, after: units }] : []),
    ...(added.length + removed.length > 0 ? [{ field: 'images', before: before || null, after }] : []),
  ]
}

/** Creates and updates a batch of products, with their stock, and queues their pictures. */
export async function writeProducts(ctx: StoreContext, drafts: ProductDraft[], batch: Batch): Promise<void> {
  const { report, dryRun } = batch
  const tree = await openCategoryTree(ctx, { dryRun })
  const plans = await planProducts(ctx, drafts, tree, batch)
  const before = new Map(plans.map((plan) => [plan, plan.target.record && stateOf(plan.target.record)]))
  const edited = new Set(plans.filter((plan) => !isDeepStrictEqual(before.get(plan), plan.target.state)))

  if (!dryRun) {
    await saveStates(
      ctx,
      [...edited].map(({ target }) => target),
      batch.userName,
    )
    await queuePictures(
      ctx,
      batch.importId,
      plans.map(({ target, pictures }) => [target, pictures]),
    )
    const spent = plans.flatMap(({ spentKeys }) => spentKeys)
    if (spent.length > 0) await ctx.db.delete(productSources).where(amongTexts(productSources.key, spent))
    const rows = plans.flatMap(({ target, sources }) =>
      sources.map((source) => ({ ...source, productId: target.state.id })),
    )
    if (rows.length > 0) await ctx.db.execute(insertRows(productSources, rows, 'key'))
  }
  const counted = await countStock(ctx, plans, batch)
  if (!dryRun) await indexLater(ctx)

  const naming = { currency: ctx.store.currency, categoryName: tree.nameOf }
  for (const plan of plans) {
    const [was, { state }] = [before.get(plan), plan.target]
    const changes = [
      ...(edited.has(plan) ? listChanges(was, state, naming) : []),
      ...(counted.get(plan) ?? []),
      ...additions(plan),
    ]
    report.counts.variants_created += state.variants.length - (was?.variants.length ?? 0)
    report.outcome(
      was ? (changes.length > 0 ? 'updated' : 'unchanged') : 'created',
      mainTitle(ctx, state),
      plan.line,
      changes.slice(0, 30),
    )
  }
}
