import { isDeepStrictEqual as isSame } from 'node:util'
import { sql } from 'drizzle-orm'
import { insertRows, updateRows } from '@/db/bulk'
import { amongIds } from '@/db/queries'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { addStockItems } from '@/lib/modules/inventory'
import { productCategories, products, productTranslations, productVariants } from '../schema'
import { stockLabel } from '../services/present-product'
import { recordPrices } from '../services/price-history'
import type { ProductRecord } from './product-records'
import { mainTitle, type ProductState, stateOf, type VariantState } from './product-state'

export interface ProductEdit {
  /** As it was read, under a lock. */
  record?: ProductRecord
  /** It must be valid, with a slug and SKUs that are free. It keeps every variant and language that it had. */
  state: ProductState
}

type Edit = ProductEdit & { before?: ProductState }

const idOf = ({ id }: { id?: number }) => id as number

async function saveOwnFields(ctx: StoreContext, edits: Edit[], updatedBy: string | null) {
  const now = ctx.now().toISOString()
  const row = ({ record, state }: Edit) => ({
    slug: state.slug,
    brand: state.brand,
    condition: state.condition,
    tags: state.tags,
    optionNames: state.optionNames,
    taxClass: state.taxClass,
    minQuantity: state.minQuantity,
    maxQuantity: state.maxQuantity,
    isActive: state.isActive,
    isFeatured: state.isFeatured,
    isDigital: state.isDigital,
    manufacturer: state.manufacturer,
    responsiblePerson: state.responsiblePerson,
    version: (record?.version ?? 0) + 1,
    updatedBy,
    updatedAt: now,
  })
  const [added, changed] = [edits.filter(({ record }) => !record), edits.filter(({ record }) => record)]
  if (changed.length > 0) {
    await ctx.db.execute(
      updateRows(
        products,
        changed.map((edit) => ({ ...row(edit), id: idOf(edit.state) })),
      ),
    )
  }
  if (added.length === 0) return
  const insert = insertRows(
    products,
    added.map((edit) => Object.assign(row(edit), { createdAt: now })),
  )
  const rows = await ctx.db.execute<{ id: number; slug: string }>(sql`${insert} returning id, slug`)
  const ids = new Map(rows.map(({ slug, id }) => [slug, id]))
  for (const { state } of added) state.id = ids.get(state.slug)
}

async function saveTexts(ctx: StoreContext, edits: Edit[]) {
  const rows = edits.flatMap(({ state, before }) =>
    LANGUAGES.flatMap((language) => {
      const text = state.texts[language]
      return text && !isSame(text, before?.texts[language])
        ? { productId: idOf(state), language, ...text }
        : []
    }),
  )
  if (rows.length > 0) await ctx.db.execute(insertRows(productTranslations, rows, 'product_id, language'))
}

async function saveCategories(ctx: StoreContext, edits: Edit[]) {
  const moved = edits.filter(({ state, before }) => !isSame(state.categoryIds, before?.categoryIds ?? []))
  const emptied = moved.filter(({ before }) => before).map(({ state }) => idOf(state))
  if (emptied.length > 0)
    await ctx.db.delete(productCategories).where(amongIds(productCategories.productId, emptied))
  const rows = moved.flatMap(({ state }) =>
    state.categoryIds.map((categoryId) => ({ productId: idOf(state), categoryId })),
  )
  if (rows.length > 0) await ctx.db.execute(insertRows(productCategories, rows))
}

async function saveVariants(ctx: StoreContext, edits: Edit[]) {
  const all = edits.flatMap(({ state, before }) =>
    state.variants.map((variant, position) => {
      const { id, ...own } = variant
      return { variant, was: before?.variants[position], row: { ...own, position, productId: idOf(state) } }
    }),
  )
  const changed = all.filter(({ variant, was }) => variant.id && !isSame(variant, was))
  if (changed.length > 0) {
    await ctx.db.execute(
      updateRows(
        productVariants,
        changed.map(({ variant, row }) => ({ ...row, id: idOf(variant) })),
      ),
    )
  }
  const added = all.filter(({ variant }) => !variant.id)
  if (added.length === 0) return
  const insert = insertRows(
    productVariants,
    added.map(({ row }) => row),
  )
  const rows = await ctx.db.execute<{ id: number; sku: string }>(sql`${insert} returning id, sku`)
  const ids = new Map(rows.map(({ sku, id }) => [sku, id]))
  for (const { variant } of added) variant.id = ids.get(variant.sku)
}

const offerOf = (variant: VariantState, record?: ProductRecord) => ({
  id: idOf(variant),
  price: variant.price,
  salePrice: variant.salePrice,
  saleStartsAt: variant.saleStartsAt ? new Date(variant.saleStartsAt) : null,
  saleEndsAt: variant.saleEndsAt ? new Date(variant.saleEndsAt) : null,
  referencePrice: record?.variants.find(({ id }) => id === variant.id)?.referencePrice ?? null,
})

/**
 * Does for many products what `updateProduct` does for one, in a fixed number of queries, and gives the new states
 * and variants their ids. Needs a transaction.
 */
export async function saveStates(
  ctx: StoreContext,
  given: ProductEdit[],
  updatedBy: string | null,
): Promise<void> {
  if (given.length === 0) return
  const edits = given.map(({ record, state }) => ({ record, state, before: record && stateOf(record) }))
  await saveOwnFields(ctx, edits, updatedBy)
  await saveTexts(ctx, edits)
  await saveCategories(ctx, edits)
  await saveVariants(ctx, edits)
  for (const isActive of [true, false]) {
    const offers = edits
      .filter(({ state }) => state.isActive === isActive)
      .flatMap(({ state, record }) => state.variants.map((variant) => offerOf(variant, record)))
    if (offers.length > 0) await recordPrices(ctx, offers, isActive)
  }
  const items = edits.flatMap(({ state }) => {
    const title = mainTitle(ctx, state)
    return state.variants.map((variant) => ({
      productId: idOf(state),
      variantId: idOf(variant),
      sku: variant.sku,
      label: stockLabel(title, variant),
      isTracked: !state.isDigital,
    }))
  })
  await addStockItems(ctx, items)
}
