import { asc, eq, inArray, sql } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { toInstant } from '@/lib/i18n/local-time'
import { firstFree } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { toMinor } from '@/lib/money/amounts'
import { skuTaken, variantNotFound } from '../errors'
import { productVariants } from '../schema'
import type { ProductChanges, VariantInput } from '../shapes'

type Variant = typeof productVariants.$inferSelect

const UNSHARED = ['gtin', 'stock'] as const

interface Wanted {
  input: VariantInput
  before?: Variant
  /** Where its fields are in the request, for errors. */
  path: string
}

/** The top-level fields describe the only variant. Of several, each takes the prices and the weight that it lacks. */
function wantedVariants(changes: ProductChanges, existing: Variant[]): Wanted[] {
  const { variants, sku, gtin, stock, price, sale_price, sale_starts_at, sale_ends_at } = changes
  const { weight_grams, measure_amount, measure_unit } = changes
  const shared = {
    price,
    sale_price,
    sale_starts_at,
    sale_ends_at,
    weight_grams,
    measure_amount,
    measure_unit,
  }
  const ofOnly = { ...shared, sku, gtin, stock }
  if (variants?.length) {
    return variants.map((input, index) => {
      const before = existing.find((variant) =>
        input.id ? variant.id === input.id : variant.sku === input.sku,
      )
      if (input.id && !before) throw variantNotFound({ variant_id: input.id })
      const path = `variants.${index}.`
      if (variants.length === 1) return { input: { ...ofOnly, ...input }, before, path }
      const unshared = UNSHARED.find((field) => changes[field] && input[field] === undefined)
      if (unshared) throw invalidField(unshared, 'per_variant')
      const numbered = sku && !before ? `${sku}-${index + 1}` : undefined
      return { input: { ...shared, sku: numbered, ...input }, before, path }
    })
  }
  if (existing.length <= 1) return [{ input: ofOnly, before: existing[0], path: '' }]
  const unshared = sku ? 'sku' : UNSHARED.find((field) => changes[field])
  if (unshared) throw invalidField(unshared, 'per_variant')
  return existing.map((before) => ({ input: shared, before, path: '' }))
}

function pricesOf({ input, before, path }: Wanted, currency: string) {
  const price = input.price === undefined ? before?.price : toMinor(input.price, currency, `${path}price`)
  if (price === undefined) throw invalidField(`${path}price`, 'missing')
  if (input.sale_price === null) return { price, salePrice: null }
  const salePrice =
    input.sale_price === undefined
      ? (before?.salePrice ?? null)
      : toMinor(input.sale_price, currency, `${path}sale_price`)
  if (salePrice !== null && salePrice >= price) throw invalidField(`${path}sale_price`, 'sale_not_lower')
  return { price, salePrice }
}

/** A sale that is taken away takes its dates along, so that they do not hold back the next one. */
function saleDatesOf({ input, before, path }: Wanted, salePrice: number | null, timeZone: string) {
  const read = (time: string | null | undefined, kept: Date | null = null) =>
    time === undefined ? kept : time === null ? null : toInstant(time, timeZone)
  if (salePrice === null) {
    if (!before?.salePrice && (input.sale_starts_at || input.sale_ends_at))
      throw invalidField(`${path}sale_price`, 'missing')
    return { saleStartsAt: null, saleEndsAt: null }
  }
  const [saleStartsAt, saleEndsAt] = [
    read(input.sale_starts_at, before?.saleStartsAt),
    read(input.sale_ends_at, before?.saleEndsAt),
  ]
  if (saleStartsAt && saleEndsAt && saleEndsAt <= saleStartsAt)
    throw invalidField(`${path}sale_ends_at`, 'ends_before_start')
  return { saleStartsAt, saleEndsAt }
}

function measureOf({ input, before, path }: Wanted) {
  const { measure_amount = before?.measureAmount ?? null, measure_unit = before?.measureUnit ?? null } = input
  if (measure_amount && !measure_unit) throw invalidField(`${path}measure_unit`, 'missing')
  return { measureAmount: measure_amount, measureUnit: measure_amount ? measure_unit : null }
}

/** A picture that leaves the product leaves its variants too. */
function pictureOf({ input, before, path }: Wanted, imageIds: number[]): number | null {
  const { image_id = before?.mediaId ?? null } = input
  if (image_id === null || imageIds.includes(image_id)) return image_id
  if (image_id !== before?.mediaId) throw invalidField(`${path}image_id`, 'not_a_product_picture')
  return null
}

function optionsOf({ input, before }: Wanted, names: string[]): Map<string, string> {
  const kept = names.map((name, index): [string, string] => [name, before?.optionValues[index] ?? ''])
  return new Map(input.options ? Object.entries(input.options) : kept)
}

function refuseRepeats(wanted: Wanted[]): void {
  const repeat = wanted.find(
    ({ before }, index) => before && wanted.findIndex((other) => other.before === before) < index,
  )
  if (repeat) throw invalidField(`${repeat.path}id`, 'repeated')
}

/** Makes a product's variants match the request. `stock` is set on those that are new. */
export async function saveVariants(
  ctx: StoreContext,
  product: { id: number; optionNames: string[]; imageIds: number[] },
  changes: ProductChanges,
) {
  const ofProduct = eq(productVariants.productId, product.id)
  const existing = await ctx.db
    .select()
    .from(productVariants)
    .where(ofProduct)
    .orderBy(asc(productVariants.position))
  const wanted = wantedVariants(changes, existing)
  refuseRepeats(wanted)
  const recounted = wanted.find(({ input, before }) => before && typeof input.stock === 'number')
  if (recounted) throw invalidField(`${recounted.path}stock`, 'stock_is_counted')

  const gone = existing
    .filter((variant) => !wanted.some(({ before }) => before === variant))
    .map(({ id }) => id)
  if (gone.length > 0) await ctx.db.delete(productVariants).where(inArray(productVariants.id, gone))
  // Out of the way for a moment, so that two variants can trade SKUs.
  if (existing.length > 1) await ctx.db.update(productVariants).set({ sku: sql`' ' || id` }).where(ofProduct)

  const options = wanted.map((variant) => optionsOf(variant, product.optionNames))
  const optionNames = [...new Set(options.flatMap((values) => [...values.keys()]))]
  const optionValues = options.map((values) => optionNames.map((name) => values.get(name) ?? ''))
  const combinations = optionValues.map((values) => JSON.stringify(values))
  const twin = combinations.findIndex((own, index) => combinations.indexOf(own) < index)
  if (optionNames.length > 0 && twin >= 0) {
    throw invalidField(`variants.${twin}.options`, 'same_options', {
      name: optionValues[twin]?.join(' / ') ?? '',
    })
  }
  const skus = wanted.map(({ input, before }) => input.sku ?? before?.sku ?? '')
  const variants: (Variant & { stock?: number | null })[] = []
  for (const [position, variant] of wanted.entries()) {
    const { input, before } = variant
    const sku = skus[position] || firstFree(`STOA-${product.id}`, skus)
    skus[position] = sku
    const prices = pricesOf(variant, ctx.store.currency)
    const values = {
      ...prices,
      ...saleDatesOf(variant, prices.salePrice, ctx.store.timeZone),
      ...measureOf(variant),
      mediaId: pictureOf(variant, product.imageIds),
      sku,
      position,
      gtin: input.gtin,
      weightGrams: input.weight_grams,
      optionValues: optionValues[position],
    }
    const write = before
      ? ctx.db.update(productVariants).set(values).where(eq(productVariants.id, before.id)).returning()
      : ctx.db
          .insert(productVariants)
          .values({ ...values, productId: product.id })
          .returning()
    const row = one(await onViolation(write, { product_variants_sku_key: () => skuTaken({ name: sku }) }))
    variants.push({ ...row, stock: input.stock })
  }
  return { variants, optionNames }
}
