import { asc, inArray } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { productImageUrl } from '@/lib/modules/cms'
import { products } from '../schema'
import { loadProducts } from './load-products'
import { priceDue, UNLIMITED, variantTitle } from './present-product'

/** Every variant of the products given, with what a cart or an order needs, read fresh. */
export async function findSellables(ctx: StoreContext, productIds: number[]) {
  return (await loadProducts(ctx, inArray(products.id, productIds))).flatMap((product) =>
    product.variants.map((variant) => ({
      productId: product.id,
      variantId: variant.id,
      slug: product.slug,
      sku: variant.sku,
      title: inLanguage(product.translations, ctx)?.title ?? variant.sku,
      variantTitle: variantTitle(variant),
      imageUrl: productImageUrl({
        images: product.images,
        variantImage: product.images.find(({ id }) => id === variant.mediaId),
      }),
      unitPrice: priceDue(variant),
      regularPrice: variant.price,
      taxClass: product.taxClass,
      weightGrams: variant.weightGrams ?? 0,
      available: product.isDigital ? UNLIMITED : variant.available,
      minQuantity: product.minQuantity,
      maxQuantity: product.maxQuantity,
      isActive: product.isActive,
      isDigital: product.isDigital,
    })),
  )
}

export type Sellable = Awaited<ReturnType<typeof findSellables>>[number]

/** Keeps products from being changed or deleted until the caller's transaction ends. Buyers do not wait for each other. */
export async function holdProducts(
  ctx: StoreContext,
  productIds: number[],
  strength: 'share' | 'no key update' = 'share',
): Promise<void> {
  await ctx.db
    .select({ id: products.id })
    .from(products)
    .where(amongIds(products.id, productIds))
    .orderBy(asc(products.id))
    .for(strength)
}

type Remembered = Pick<Sellable, 'productId' | 'variantId' | 'title' | 'variantTitle' | 'unitPrice'>

/** Stands for a variant that no longer exists, and so cannot be ordered. */
export const deletedSellable = ({
  productId,
  variantId,
  title,
  variantTitle,
  unitPrice,
}: Remembered): Sellable => ({
  productId,
  variantId,
  title,
  variantTitle,
  unitPrice,
  regularPrice: unitPrice,
  slug: '',
  sku: '',
  imageUrl: null,
  taxClass: 'standard',
  weightGrams: 0,
  available: 0,
  minQuantity: 1,
  maxQuantity: null,
  isActive: false,
  isDigital: false,
})
