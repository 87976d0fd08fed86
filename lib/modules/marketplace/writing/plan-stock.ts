import type { ProductState } from '@/lib/modules/catalog'
import type { ProductDraft, VariantDraft } from '../reading/drafts'
import type { Target } from './choose-target'
import type { FieldGuard } from './field-guard'
import { filled, optionsOf } from './meant-options'
import { variantKey } from './merge-variants'
import type { Report } from './report'

export interface StockCount {
  /** The variant's place in its product. */
  place: number
  location?: string
  quantity: number
  line: number
}

interface Planning {
  guard: FieldGuard
  report: Report
  assumedStock: number
}

function countsOf(draft: VariantDraft, onHand: number, assumedStock: number) {
  if (draft.stockAt)
    return Object.entries(draft.stockAt).map(([location, quantity]) => ({ location, quantity }))
  if (draft.stock !== undefined) return [{ quantity: draft.stock }]
  if (draft.inStock === false) return [{ quantity: 0 }]
  return onHand === 0 && assumedStock > 0 ? [{ quantity: assumedStock }] : []
}

/** The counts that a file asks for. */
export function planStock(
  { record, state }: Target,
  places: Map<VariantDraft, number>,
  { guard, report, assumedStock }: Planning,
): StockCount[] {
  if (state.isDigital) {
    for (const draft of places.keys()) if (draft.stock) report.warning('stock_untracked', draft, 'stock')
    return []
  }
  return [...places].flatMap(([draft, place]) => {
    const stored = record?.variants[place]
    const said = draft.stockAt ?? draft.stock ?? draft.inStock
    if (!stored && (said === undefined || said === true)) report.counts.without_quantity++
    if (stored && said === undefined) return []
    if (!guard.isNews(`${variantKey(draft)}/stock`, said === true ? [assumedStock] : (said ?? null)))
      return []
    return countsOf(draft, stored?.quantity ?? 0, assumedStock).map((count) => ({
      ...count,
      place,
      line: draft.line,
    }))
  })
}

/** A variant that a feed once had, and has no longer, is sold out. */
export function sellOutMissing(
  state: ProductState,
  { variants, line }: ProductDraft,
  places: Map<VariantDraft, number>,
  guard: FieldGuard,
): StockCount[] {
  const [listed, placed] = [new Set(variants.map(variantKey)), new Set(places.values())]
  return state.variants.flatMap((variant, place) => {
    const key = !placed.has(place) && guard.keyOf(variant.sku, filled(optionsOf(state.optionNames, variant)))
    return key && !listed.has(key) && guard.knows(`${key}/stock`) && guard.isNews(`${key}/stock`, 'gone')
      ? { place, quantity: 0, line }
      : []
  })
}
