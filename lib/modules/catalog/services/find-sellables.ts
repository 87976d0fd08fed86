import { inArray } from 'drizzle-orm'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { presentImage } from '@/lib/modules/cms'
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
      imageUrl: product.images[0] ? presentImage(product.images[0]).thumbnails.medium : null,
      unitPrice: priceDue(variant),
      regularPrice: variant.price,
      taxClass: product.taxClass,
      available: product.isDigital ? UNLIMITED : variant.available,
      minQuantity: product.minQuantity,
      maxQuantity: product.maxQuantity,
      isActive: product.isActive,
      isDigital: product.isDigital,
    })),
  )
}

export type Sellable = Awaited<ReturnType<typeof findSellables>>[number]
