import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { presentImage } from '@/lib/modules/cms'
import { sum, toDecimal } from '@/lib/money/amounts'
import type { ManagedProductView, ProductView } from '../shapes'
import type { LoadedProduct, LoadedVariant } from './load-products'

/** What a digital product reports as its stock. */
export const UNLIMITED = 999_999

export const variantTitle = ({ optionValues }: { optionValues: string[] }) =>
  optionValues.filter(Boolean).join(' / ') || null

export const priceDue = (variant: LoadedVariant) => variant.salePrice ?? variant.price

export function presentProduct(ctx: StoreContext, product: LoadedProduct): ProductView {
  const { currency } = ctx.store
  const { title = '', description = null } = inLanguage(product.translations, ctx) ?? {}
  const images = product.images.map((image, index) => ({ ...presentImage(image), is_primary: index === 0 }))
  const [first] = product.variants

  const prices = ({ price, salePrice }: LoadedVariant) => ({
    price: toDecimal(price, currency),
    sale_price: salePrice === null ? null : toDecimal(salePrice, currency),
  })
  const stock = (variants: LoadedVariant[]) => {
    const total = (key: 'quantity' | 'available') =>
      product.isDigital ? UNLIMITED : sum(variants.map((v) => v[key]))
    return {
      availability: total('available') > 0 ? ('in stock' as const) : ('out of stock' as const),
      total_inventory: total('quantity'),
      available_inventory: total('available'),
    }
  }

  return {
    id: product.id,
    store_id: product.storeId,
    product_id: first.sku,
    sku: first.sku,
    slug: product.slug,
    title,
    description,
    brand: product.brand,
    ...prices(
      product.variants.reduce((best, variant) => (priceDue(variant) < priceDue(best) ? variant : best)),
    ),
    currency,
    ...stock(product.variants),
    condition: product.condition,
    is_featured: product.isFeatured,
    is_active: product.isActive,
    is_digital: product.isDigital,
    min_quantity: product.minQuantity,
    max_quantity: product.maxQuantity,
    variants: product.variants.map((variant) => ({
      id: variant.id,
      sku: variant.sku,
      gtin: variant.gtin,
      title: variantTitle(variant),
      options: Object.fromEntries(
        product.optionNames.flatMap((name, index) =>
          variant.optionValues[index] ? [[name, variant.optionValues[index]]] : [],
        ),
      ),
      weight_grams: variant.weightGrams,
      ...prices(variant),
      ...stock([variant]),
    })),
    images,
    category_ids: product.categoryIds,
    marketplace_product: {
      title,
      description,
      image_link: images[0]?.file_url ?? null,
      brand: product.brand,
      gtin: first.gtin,
    },
    created_at: product.createdAt.toISOString(),
  }
}

/** For staff, whose `title` is read and written in the store's default language. */
export const presentManagedProduct = (ctx: StoreContext, product: LoadedProduct): ManagedProductView => ({
  ...presentProduct({ ...ctx, language: ctx.store.defaultLanguage }, product),
  tax_class: product.taxClass,
  translations: product.translations,
})
