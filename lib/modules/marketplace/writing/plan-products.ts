import type { StoreContext } from '@/lib/kernel/context'
import { blankProduct, type CategoryTree } from '@/lib/modules/catalog'
import { Pace } from '@/lib/tables/pace'
import type { ProductDraft } from '../reading/drafts'
import type { productSources } from '../schema'
import type { Batch } from './batch'
import { isSingleItem, type Target, titlesOf } from './choose-target'
import { fieldGuard } from './field-guard'
import { type Found, findProducts } from './find-products'
import { mergeProduct } from './merge-product'
import { mergeVariants, skuOf } from './merge-variants'
import { knownPictures, type PlannedPicture, planPictures } from './plan-pictures'
import { planStock, type StockCount, sellOutMissing } from './plan-stock'

/** All that a batch wants for one product, whose target has its new state. */
export interface Plan {
  target: Target
  line: number
  counts: StockCount[]
  pictures: PlannedPicture[]
  sources: Pick<typeof productSources.$inferSelect, 'key' | 'inFeed' | 'synced'>[]
  /** Those under which a feed had the product until now. */
  spentKeys: string[]
}

async function categoryIdsOf(draft: ProductDraft, tree: CategoryTree, { report }: Batch) {
  if (!draft.categories) return undefined
  const ids = new Set<number>()
  for (const path of draft.categories) {
    const id = await tree.idOf(path)
    if (id) ids.add(id)
    else
      report.warning('categories_full', draft, 'categories', {
        value: Object.values(path.at(-1) ?? {})[0] ?? '',
      })
  }
  return [...ids]
}

/** Merges a draft into its product, or a new one. Undefined if it cannot be used, or is to be passed over. */
async function mergeDraft(draft: ProductDraft, found: Found, tree: CategoryTree, batch: Batch) {
  const { report, isFeed, options } = batch
  const guarded = isFeed && !options.overwrite_edits
  const [source, existing] = [found.sourceOf(draft), found.targetOf(draft)]
  const isWithdrawal = 'isWithdrawn' in draft
  if (isWithdrawal ? !existing?.state.isActive : guarded && source?.inFeed && !existing) {
    report.counts.unchanged++
    return undefined
  }
  if (!existing && titlesOf(draft).length === 0) {
    const [variant] = draft.variants
    return void report.error('title_needed', draft, 'title', {
      value: (variant && skuOf(variant)) ?? draft.key,
    })
  }
  if (!existing && draft.variants.length === 0) return void report.error('price_needed', draft, 'price')

  // A feed's file imported by hand is remembered too, so that a later synchronisation can tell what was edited since.
  const isRecorded = isFeed || batch.format === 'google'
  const superseded = isFeed && existing ? found.superseded(draft, existing) : []
  const records = [existing && source, ...superseded].map((row) => row?.synced)
  const guard = fieldGuard(isRecorded ? Object.assign({}, ...records) : null, guarded)
  const target: Target = existing ?? { state: blankProduct(found.freeSlug(draft)) }
  const merged = mergeVariants(target.state, draft, { guard, report, isSkuTaken: found.isSkuTaken })
  if (!merged || merged.variants.length === 0) return undefined

  const { places, optionNames, variants } = merged
  if (isFeed || (isRecorded && !existing)) draft.isActive ??= true
  const state = mergeProduct(target.state, draft, await categoryIdsOf(draft, tree, batch), guard, report)
  target.state = Object.assign(state, { optionNames, variants })
  target.isTaken ||= !isSingleItem(draft) && !isWithdrawal
  const spentKeys = superseded.map(({ key }) => key)
  found.forget(spentKeys)
  found.reserve(target.state)

  const counts = planStock(target, places, { guard, report, assumedStock: options.assumed_stock })
  if (isFeed && !isWithdrawal) counts.push(...sellOutMissing(target.state, draft, places, guard))
  if (guard.keptEdit) report.counts.edits_kept++
  const wanted = {
    key: found.sourceKey(draft),
    inFeed: isFeed || Boolean(source?.inFeed),
    synced: guard.synced,
  }
  const isKnown = source && source.productId === target.record?.id && source.inFeed === wanted.inFeed
  const isCurrent =
    isKnown && Object.entries(guard.synced ?? {}).every(([field, mark]) => source.synced?.[field] === mark)
  // Stoa's own files name products by their slugs, which need no record.
  return {
    target,
    draft,
    places,
    guarded,
    counts,
    spentKeys,
    sources: isCurrent || (batch.format === 'stoa' && !isFeed) ? [] : [wanted],
  }
}

/** Works out what a batch of drafts changes. It writes nothing but new categories. */
export async function planProducts(
  ctx: StoreContext,
  drafts: ProductDraft[],
  tree: CategoryTree,
  batch: Batch,
) {
  const found = await findProducts(ctx, drafts, batch)
  const merges = []
  const pace = new Pace()
  for (const draft of drafts) {
    const merge = await mergeDraft(draft, found, tree, batch)
    if (merge) merges.push(merge)
    if (pace.isDue()) await pace.rest()
  }
  const fetches = batch.options.fetch_images
  const known = await knownPictures(
    ctx,
    fetches ? merges.flatMap(({ target }) => target.record?.id ?? []) : [],
  )
  const plans = new Map<Target, Plan>()
  for (const { target, draft, places, guarded, counts, sources, spentKeys } of merges) {
    const plan = plans.get(target) ?? {
      target,
      line: draft.line,
      counts: [],
      pictures: [],
      sources: [],
      spentKeys: [],
    }
    plan.counts.push(...counts)
    plan.sources.push(...sources)
    plan.spentKeys.push(...spentKeys)
    if (fetches)
      plan.pictures.push(
        ...planPictures(target, draft, places, known.get(target.record?.id ?? 0) ?? [], guarded),
      )
    plans.set(target, plan)
  }
  return [...plans.values()]
}
