import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { presentImage } from '@/lib/modules/cms'
import { scale, sum, toDecimal } from '@/lib/money/amounts'
import { textToHtml } from '@/lib/rich-text/rich-text'
import type { ManagedProductView, ProductView, Texts } from '../shapes'
import type { LoadedProduct, LoadedVariant } from './load-products'

/** What a digital product reports as its stock. */
export const UNLIMITED = 999_999

export const variantTitle = ({ optionValues }: { optionValues: string[] }) =>
  optionValues.filter(Boolean).join(' / ') || null

export const stockLabel = (title: string, variant: { optionValues: string[] }) =>
  [title, variantTitle(variant)].filter(Boolean).join(' · ')

export const priceDue = (variant: LoadedVariant) => variant.salePrice ?? variant.price

/** Whether the product's price is only that of its cheapest variant. */
export const pricesDiffer = ({ variants }: ProductView) =>
  new Set(variants.map((variant) => variant.sale_price ?? variant.price)).size > 1

/** Each unit's base, and how many of it make one. */
const MEASURES = {
  g: ['kg', 1000],
  kg: ['kg', 1],
  ml: ['l', 1000],
  cl: ['l', 100],
  l: ['l', 1],
  cm: ['m', 100],
  m: ['m', 1],
  m2: ['m2', 1],
} as const

function pricesOf(variant: LoadedVariant, currency: string) {
  const { price, salePrice, referencePrice, measureAmount, measureUnit } = variant
  const reference = Math.min(referencePrice ?? 0, price)
  const [unit, perUnit] = measureUnit ? MEASURES[measureUnit] : []
  return {
    price: toDecimal(price, currency),
    sale_price: salePrice === null ? null : toDecimal(salePrice, currency),
    reference_price: salePrice !== null && reference > salePrice ? toDecimal(reference, currency) : null,
    unit_price:
      unit && measureAmount
        ? {
            amount: toDecimal(
              scale(priceDue(variant), perUnit * 1000, Math.round(measureAmount * 1000)),
              currency,
            ),
            unit,
          }
        : null,
  }
}

const cheapest = ({ variants }: LoadedProduct) =>
  variants.reduce((best, variant) => (priceDue(variant) < priceDue(best) ? variant : best))

const NO_TEXTS = {
  title: '',
  description: null,
  description_html: null,
  seo_title: null,
  seo_description: null,
  safety_warnings: null,
}

export const withHtml = (texts: Texts): Texts => ({
  ...texts,
  description_html: texts.description_html ?? (texts.description && textToHtml(texts.description)),
})

export function presentProduct(ctx: StoreContext, product: LoadedProduct): ProductView {
  const { currency } = ctx.store
  const texts = withHtml(inLanguage(product.translations, ctx) ?? NO_TEXTS)
  const { title, description } = texts
  const images = product.images.map((image, index) => ({
    ...presentImage(image, ctx),
    is_primary: index === 0,
  }))
  const [first] = product.variants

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
    ...texts,
    // A warning in another language is better than none.
    safety_warnings:
      texts.safety_warnings ?? product.translations[ctx.store.defaultLanguage]?.safety_warnings ?? null,
    brand: product.brand,
    tags: product.tags,
    manufacturer: product.manufacturer,
    responsible_person: product.responsiblePerson,
    ...pricesOf(cheapest(product), currency),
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
      image_id: variant.mediaId,
      ...pricesOf(variant, currency),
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
export function presentManagedProduct(ctx: StoreContext, product: LoadedProduct): ManagedProductView {
  const view = presentProduct({ ...ctx, language: ctx.store.defaultLanguage }, product)
  const planned = ({ plannedSalePrice: price }: LoadedVariant) =>
    price === null ? null : toDecimal(price, view.currency)
  const iso = (time: string | null) => time && new Date(time).toISOString()
  return {
    ...view,
    version: product.version,
    is_on_sale: view.sale_price !== null,
    sale_price: planned(cheapest(product)),
    tax_class: product.taxClass,
    translations: Object.fromEntries(
      Object.entries(product.translations).map(([language, texts]) => [language, withHtml(texts)]),
    ),
    variants: product.variants.map((variant, index) => ({
      ...(view.variants[index] as ProductView['variants'][number]),
      sale_price: planned(variant),
      sale_starts_at: iso(variant.saleStartsAt),
      sale_ends_at: iso(variant.saleEndsAt),
      measure_amount: variant.measureAmount,
      measure_unit: variant.measureUnit,
    })),
  }
}
