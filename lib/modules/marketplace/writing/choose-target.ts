import type { ProductRecord, ProductState } from '@/lib/modules/catalog'
import type { ProductDraft } from '../reading/drafts'
import { MADE_UP_SKU } from './merge-variants'

/** A product that a batch concerns. Several of its drafts may. */
export interface Target {
  record?: ProductRecord
  state: ProductState
  /** Whether a handle or group of an earlier file in this format stands for it. A SKU claims only its variant. */
  isClaimed?: boolean
  /** Whether a handle or group of this batch does. */
  isTaken?: boolean
}

export interface Candidates {
  /** What the draft's key became before. */
  former?: Target
  withSlug?: Target
  /** For each of the draft's SKUs that the store has. */
  withSkus: Target[]
}

export const titlesOf = ({ texts }: Pick<ProductDraft, 'texts'>) =>
  Object.values(texts).flatMap(({ title }) => title || [])

/** Whether it is known by its SKU alone, and so may be one variant among several. */
export const isSingleItem = ({ key, handle, variants }: ProductDraft) =>
  !handle && variants.length === 1 && variants[0]?.sku === key

const isFree = (target?: Target) => target && !target.isClaimed && !target.isTaken

/** It came from a sheet without SKUs, to which the merchant may since have added them. */
const lacksSku = (target?: Target) =>
  target?.isClaimed &&
  !target.isTaken &&
  target.state.variants.length === 1 &&
  target.state.variants[0]?.sku.startsWith(`${MADE_UP_SKU}-`)

/** Two handles are two products, unless the second has both the slug and a SKU of the first. */
function byHandle({ variants }: ProductDraft, { withSlug, withSkus }: Candidates): Target | undefined {
  if (isFree(withSlug) || (withSlug && !withSlug.isTaken && withSkus.includes(withSlug))) return withSlug
  // A row that was copied with its SKU must not take the place of its original.
  return isFree(withSkus[0]) && !variants.some(({ isSkuRepeated }) => isSkuRepeated) ? withSkus[0] : undefined
}

/** A new group is a known one under another id if it has most of that one's variants. Otherwise an item has moved. */
function byMembers({ withSkus }: Candidates): Target | undefined {
  const hasMost = (target: Target) =>
    withSkus.filter((owner) => owner === target).length * 2 > target.state.variants.length
  return withSkus.find((target) => !target.isTaken && (!target.isClaimed || hasMost(target)))
}

/** The product that a draft means, if the store has it. */
export function chooseTarget(
  draft: ProductDraft,
  candidates: Candidates,
  isFeed: boolean,
): Target | undefined {
  const { former, withSlug, withSkus } = candidates
  if (draft.handle) return former ?? byHandle(draft, candidates)
  if (isSingleItem(draft) && !isFeed)
    return withSkus[0] ?? former ?? (lacksSku(withSlug) ? withSlug : undefined)
  if (titlesOf(draft).length === 0) return former ?? withSkus[0]
  if (draft.variants.some(({ sku }) => sku)) return former ?? byMembers(candidates)
  return former ?? (isFree(withSlug) ? withSlug : undefined)
}
