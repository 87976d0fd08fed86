import { eq, like } from 'drizzle-orm'
import { onViolation } from '@/db/queries'
import { firstFree, slugify } from '@/lib/i18n/slugs'
import { staffOf } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { DEFAULT_LOCATION, setStock, syncStockItems } from '@/lib/modules/inventory'
import { productChanged, productNotFound, slugTaken } from '../errors'
import { products } from '../schema'
import type { ManagedProductView, ProductChanges } from '../shapes'
import { rememberSlug } from './former-slugs'
import { getProduct } from './list-products'
import { presentManagedProduct, stockLabel } from './present-product'
import { recordPrices } from './price-history'
import { imageIdsOf, replaceCategories, replaceImages } from './product-links'
import { saveTranslations } from './save-translations'
import { saveVariants } from './save-variants'
import { mayRepeat, settleRepeats } from './settle-repeats'

type Product = typeof products.$inferSelect

export const asStored = async (ctx: StoreContext, id: number) =>
  presentManagedProduct(ctx, await getProduct(ctx, id))

async function stockVariants(
  ctx: StoreContext,
  product: ManagedProductView,
  saved: Awaited<ReturnType<typeof saveVariants>>,
) {
  const items = saved.variants.map((variant) => ({
    variantId: variant.id,
    sku: variant.sku,
    label: stockLabel(product.title, variant),
    isTracked: !product.is_digital,
  }))
  await syncStockItems(ctx, product.id, items)
  for (const { id, stock } of saved.variants) {
    if (!stock || product.is_digital) continue
    await setStock(ctx, {
      product_id: product.id,
      variant_id: id,
      location: DEFAULT_LOCATION,
      quantity: stock,
    })
  }
}

async function applyChanges(
  ctx: StoreContext,
  product: Product,
  changes: ProductChanges,
): Promise<ManagedProductView> {
  const { min_quantity = product.minQuantity, max_quantity = product.maxQuantity } = changes
  if (max_quantity !== null && max_quantity < min_quantity) {
    throw invalidField('max_quantity', 'too_small', { minimum: min_quantity })
  }
  await saveTranslations(ctx, product.id, changes)
  if (changes.image_ids) await replaceImages(ctx, product.id, changes.image_ids)
  const imageIds = changes.image_ids ?? (await imageIdsOf(ctx, product.id))
  const saved = await saveVariants(ctx, { ...product, imageIds }, changes)
  await recordPrices(ctx, saved.variants, changes.is_active ?? product.isActive)
  const isRenamed = product.version > 0 && changes.slug && changes.slug !== product.slug
  if (isRenamed) await rememberSlug(ctx, product.id, product.slug)
  if (changes.category_ids) await replaceCategories(ctx, product.id, changes.category_ids)

  const update = ctx.db
    .update(products)
    .set({
      slug: changes.slug,
      brand: changes.brand,
      tags: changes.tags && [...new Set(changes.tags)],
      manufacturer: { ...product.manufacturer, ...changes.manufacturer },
      responsiblePerson: { ...product.responsiblePerson, ...changes.responsible_person },
      version: product.version + 1,
      updatedBy: staffOf(ctx).userName,
      condition: changes.condition,
      taxClass: changes.tax_class,
      minQuantity: min_quantity,
      maxQuantity: max_quantity,
      isActive: changes.is_active,
      isFeatured: changes.is_featured,
      isDigital: changes.is_digital,
      optionNames: saved.optionNames,
      updatedAt: ctx.now(),
    })
    .where(eq(products.id, product.id))
  await onViolation(update, { products_slug_key: () => slugTaken({ name: changes.slug ?? '' }) })

  await stockVariants(ctx, await asStored(ctx, product.id), saved)
  return asStored(ctx, product.id)
}

/** Takes the first free slug that the title suggests, also when another request wants the same one. */
async function insertProduct(ctx: StoreContext, title: string): Promise<Product> {
  const wanted = slugify(title) || 'product'
  for (;;) {
    const taken = await ctx.db
      .select({ slug: products.slug })
      .from(products)
      .where(like(products.slug, `${wanted}%`))
    const slug = firstFree(
      wanted,
      taken.map((row) => row.slug),
    )
    const [product] = await ctx.db
      .insert(products)
      .values({ slug, createdAt: ctx.now() })
      .onConflictDoNothing()
      .returning()
    if (product) return product
  }
}

export function createProduct(ctx: StoreContext, input: ProductChanges & { title: string }) {
  return transaction(ctx, async (ctx) => applyChanges(ctx, await insertProduct(ctx, input.title), input))
}

export function updateProduct(ctx: StoreContext, id: number, changes: ProductChanges) {
  return transaction(ctx, async (ctx) => {
    const [product] = await ctx.db.select().from(products).where(eq(products.id, id)).for('no key update')
    if (!product) throw productNotFound({ product_id: id })
    if (changes.version !== undefined && changes.version !== product.version) {
      throw productChanged({ version: product.version, by: product.updatedBy ?? ctx.store.name })
    }
    const settled = mayRepeat(changes)
      ? settleRepeats(changes, await asStored(ctx, id), ctx.store.defaultLanguage)
      : changes
    return applyChanges(ctx, product, settled)
  })
}
