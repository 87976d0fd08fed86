import { defined } from '../cells/defined'
import type { Entry } from '../cells/entry'
import { shorten } from '../cells/text'
import { activeOrNot } from '../cells/words'
import type { ProductDraft, VariantDraft } from '../drafts'
import { readCategories } from './categories'
import { readDetails } from './details'
import { draftVariant } from './draft-variant'
import { assignOptions } from './options'
import { readPictures } from './pictures'
import { describesVariant, type Role, roleOf } from './row-role'
import { Rows } from './rows'
import type { SkuRegister } from './sku-register'
import { readTexts, withoutOptionValues } from './texts'

const MAX_VARIANTS = 250

interface Skus {
  skus: SkuRegister
  substitute(sku: string): string
}

/** Which rows describe the product, which its variants, and which one lends the variants what they lack. */
function castRows(entries: Entry[]) {
  const roles = new Map(entries.map((entry) => [entry, roleOf(entry)]))
  const withRole = (...wanted: Role[]) =>
    entries.filter((entry) => wanted.includes(roles.get(entry) ?? 'plain'))
  for (const entry of withRole('grouped')) entry.warn('grouped_product', 'row_type')
  for (const entry of withRole('external')) entry.warn('external_product', 'row_type')
  const [declared, children, plain] = [
    withRole('parent', 'grouped'),
    withRole('child'),
    withRole('plain', 'external'),
  ]
  const parent = declared[0] ?? (children.length ? plain[0] : undefined)
  const isWoo = entries[0]?.layout.format === 'woocommerce'
  const isVariant = (entry: Entry) =>
    entry !== parent &&
    (children.includes(entry) ||
      (plain.includes(entry) && (describesVariant(entry) || (isWoo && !!entry.cell('row_type')))))
  const variants = entries.filter(isVariant)
  if (parent && !variants.length && roles.get(parent) === 'parent') {
    if (parent.cell('price')) return { own: [parent], variants: [parent] }
    parent.warn('no_variations', 'row_type')
  }
  if (parent) return { own: [parent], variants, parent }
  // A `parent` column that only gathers rows, as opposed to naming one, leaves the first to speak for the product.
  if (!plain.length && children[0] && (isWoo || children[0].cell('row_type'))) {
    children[0].warn('parent_not_in_file', 'parent')
    return { own: [], variants }
  }
  return { own: plain.length ? plain : children, variants }
}

function settleSku(
  entry: Entry,
  variant: VariantDraft,
  taken: Set<string>,
  parent: Entry | undefined,
  { skus, substitute }: Skus,
) {
  if (!variant.sku) return entry.layout.has('sku') ? entry.warn('missing_sku', 'sku') : undefined
  const first = skus.firstLine(variant.sku) ?? entry.line
  if (taken.has(variant.sku) || (first !== entry.line && first !== parent?.line)) {
    variant.freeSku = substitute(variant.sku)
    entry.warn('repeated_sku', 'sku', { first, sku: variant.freeSku })
  }
  if (skus.isRepeated(variant.sku)) variant.isSkuRepeated = true
  taken.add(variant.sku)
}

/** One product from all its rows; undefined if none of its variants could be read. Issues stay on the entries. */
export function draftProduct(key: string, entries: Entry[], skus: Skus): ProductDraft | undefined {
  const [first] = entries
  if (!first) return undefined
  const cast = castRows(entries)
  const variants = new Map<Entry, VariantDraft>()
  const taken = new Set<string>()
  for (const entry of cast.variants) {
    if (variants.size >= MAX_VARIANTS) entry.refuse('too_many_variants', undefined, { maximum: MAX_VARIANTS })
    const variant = entry.isRefused ? undefined : draftVariant(entry, cast.parent)
    if (!variant) continue
    settleSku(entry, variant, taken, cast.parent, skus)
    if (
      cast.parent &&
      activeOrNot(entry.text('is_active')) === false &&
      activeOrNot(cast.parent.text('is_active'))
    )
      entry.warn('hidden_variant', 'is_active')
    variants.set(entry, variant)
  }
  if (cast.variants.length && !variants.size) {
    for (const entry of entries) entry.refuse('product_left_out')
    return undefined
  }
  if (cast.parent?.cell('stock') && variants.size && cast.variants.every((entry) => !entry.cell('stock')))
    cast.parent.warn('stock_on_parent', 'stock')
  assignOptions(variants, entries, cast.parent)
  const rows = new Rows(cast.own, first.layout)
  const texts = readTexts(rows)
  if (first.layout.format === 'google') withoutOptionValues(texts, variants)
  return defined({
    line: first.line,
    key,
    handle: shorten(first.text('handle'), 255) || undefined,
    texts,
    ...readDetails(rows, variants),
    categories: readCategories(rows),
    images: readPictures(
      cast.parent ? [cast.parent, ...entries.filter((entry) => entry !== cast.parent)] : entries,
      variants,
      rows,
    ),
    variants: [...variants.values()],
  })
}
