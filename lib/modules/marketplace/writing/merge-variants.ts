import { blankVariant, type ProductState, type VariantState } from '@/lib/modules/catalog'
import type { ProductDraft, VariantDraft } from '../reading/drafts'
import type { FieldGuard } from './field-guard'
import { shortHash } from './fingerprint'
import { filled, meantOptions, type Options, optionsAfter, optionsOf } from './meant-options'
import type { Report } from './report'

const MAX_VARIANTS = 250

/** How a SKU begins where the file gives none. */
export const MADE_UP_SKU = 'STOA'

type Pricing = Pick<VariantState, 'price' | 'salePrice' | 'saleStartsAt' | 'saleEndsAt'>

interface Merging {
  guard: FieldGuard
  report: Report
  isSkuTaken(sku: string): boolean
}

export const skuOf = (draft: VariantDraft) => draft.freeSku ?? draft.sku

const optionKey = (options: Options = []) =>
  options
    .filter(([, value]) => value)
    .map((option) => option.join('\n').toLowerCase())
    .sort()
    .join('\n')

/** What a variant's fields begin with in a feed's record. */
export const variantKey = (draft: VariantDraft) => skuOf(draft) ?? optionKey(draft.options)

/** By SKU; else by options; else the only variant is the file's first. */
function pairUp(
  slots: { variant: VariantState; options: Options }[],
  drafts: VariantDraft[],
  names: string[],
): (number | undefined)[] {
  const pairs: (number | undefined)[] = drafts.map(() => undefined)
  if (slots.length === 0) return pairs
  const pairBy = (own: string[], keyOf: (draft: VariantDraft) => string | undefined) =>
    drafts.forEach((draft, index) => {
      const key = pairs[index] === undefined && keyOf(draft)
      const found = key ? own.indexOf(key) : -1
      if (found >= 0 && !pairs.includes(found)) pairs[index] = found
    })
  pairBy(
    slots.map(({ variant }) => variant.sku),
    skuOf,
  )
  pairBy(
    slots.map(({ options }) => optionKey(options)),
    (draft) => optionKey(meantOptions(draft, names).options),
  )
  const isPlain = !optionKey(slots[0]?.options) || (drafts.length === 1 && !optionKey(drafts[0]?.options))
  if (slots.length === 1 && isPlain && drafts.length > 0 && !pairs.includes(0)) pairs[0] = 0
  return pairs
}

function pricingOf(current: Pricing, draft: VariantDraft, report: Report): Pricing {
  let { price = current.price, salePrice = current.salePrice } = draft
  if (draft.priceIsCharged && draft.price !== undefined && current.salePrice !== null) {
    ;[price, salePrice] = price < current.price ? [current.price, price] : [price, null]
  }
  let { saleStartsAt = current.saleStartsAt, saleEndsAt = current.saleEndsAt } = draft
  if (
    salePrice !== null &&
    (salePrice >= price || (saleStartsAt && saleEndsAt && saleEndsAt <= saleStartsAt))
  ) {
    report.warning('sale_ended', draft, 'price')
    salePrice = null
  }
  if (salePrice === null) [saleStartsAt, saleEndsAt] = [null, null]
  return { price, salePrice, saleStartsAt, saleEndsAt }
}

function mergeFields(
  current: VariantState,
  draft: VariantDraft,
  choose: FieldGuard['choose'],
  report: Report,
) {
  const { price, salePrice, saleStartsAt, saleEndsAt } = current
  const pricing = { price, salePrice, saleStartsAt, saleEndsAt }
  const measureAmount = choose('measureAmount', current.measureAmount, draft.measureAmount)
  const measureUnit = choose('measureUnit', current.measureUnit, draft.measureUnit)
  return {
    ...current,
    // As one, or a feed's sale would undercut a price that the merchant has set.
    ...choose('pricing', pricing, pricingOf(pricing, draft, report)),
    gtin: choose('gtin', current.gtin, draft.gtin),
    weightGrams: choose('weightGrams', current.weightGrams, draft.weightGrams),
    measureAmount: measureUnit && measureAmount,
    measureUnit: measureAmount ? measureUnit : null,
  }
}

function freeSku(
  productKey: string,
  draft: VariantDraft,
  current: string | undefined,
  { report, isSkuTaken }: Merging,
) {
  // Of two rows with one SKU, it stays with the variant that has it, whichever comes first.
  if (current && current === draft.sku) return current
  const wanted = skuOf(draft)
  if (wanted && (wanted === current || !isSkuTaken(wanted))) return wanted
  const mark = shortHash(`${productKey} ${variantKey(draft)} ${wanted ? '' : draft.line}`).toUpperCase()
  const sku = current ?? `${wanted?.slice(0, 89) ?? MADE_UP_SKU}-${mark}`
  if (wanted) report.warning('sku_taken', draft, 'sku', { value: wanted, sku })
  return sku
}

/**
 * A product's variants once a file has had its say. Those that the file lacks stay. `places` says where each of the
 * draft's variants went. Undefined, with an error, if the result would be no valid product.
 */
export function mergeVariants(current: ProductState, product: ProductDraft, merging: Merging) {
  const { guard, report } = merging
  const slots = current.variants.map((variant) => ({
    variant,
    options: optionsOf(current.optionNames, variant),
  }))
  const pairs = pairUp(slots, product.variants, current.optionNames)
  const listed = new Set(product.variants.map(variantKey))
  const places = new Map<VariantDraft, number>()

  for (const [index, draft] of product.variants.entries()) {
    const key = variantKey(draft)
    const slot = slots[pairs[index] ?? -1]
    const wasDeleted = guard.guarded && current.variants.length > 0 && guard.knows(`${key}/pricing`)
    if (!slot && wasDeleted) continue
    const meant = meantOptions(draft, current.optionNames)
    const formerKey =
      slot && !guard.knows(`${key}/pricing`) && guard.keyOf(slot.variant.sku, filled(slot.options))
    if (formerKey && !listed.has(formerKey)) guard.rename(formerKey, key)
    if (!slot && meant.isPartial && !(draft.sku && meant.options.length > 0))
      report.error('variant_unclear', draft, 'sku')
    else if (!slot && draft.price === undefined) report.error('price_needed', draft, 'price')
    else if (!slot && slots.length >= MAX_VARIANTS)
      report.error('variants_full', draft, 'sku', { maximum: MAX_VARIANTS })
    else {
      const choose: FieldGuard['choose'] = (field, stored, given) =>
        guard.choose(`${key}/${field}`, stored, given, !slot)
      const stored = slot?.variant ?? blankVariant('')
      const sku = choose('sku', stored.sku, freeSku(current.slug, draft, slot?.variant.sku, merging))
      const variant = { ...mergeFields(stored, draft, choose, report), sku }
      const storedOptions = filled(slot?.options ?? [])
      const options = choose('options', storedOptions, optionsAfter(storedOptions, meant))
      const place = pairs[index] ?? slots.length
      slots[place] = { variant, options }
      places.set(draft, place)
    }
  }

  const used = new Set(
    slots.flatMap(({ options }) => options.flatMap(([name, value]) => (value ? name : []))),
  )
  const named = product.variants.flatMap(({ options = [] }) => options.map(([name]) => name))
  const optionNames = [...new Set([...current.optionNames, ...named])].filter((name) => used.has(name))
  const variants = slots.map(({ variant, options }) => ({
    ...variant,
    optionValues: optionNames.map((name) => options.find(([own]) => own === name)?.[1] ?? ''),
  }))
  const combinations = new Set(variants.map(({ optionValues }) => optionValues.join('\n')))
  if (optionNames.length === 0 || combinations.size === variants.length)
    return { optionNames, variants, places }
  report.error('options_collide', product, null)
  return undefined
}
