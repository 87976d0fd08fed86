import { createHash } from 'node:crypto'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { type ProductRecord, variantTitle } from '@/lib/modules/catalog'
import { imageUrl } from '@/lib/modules/cms'
import { publicAddresses } from '@/lib/routing/public-addresses'
import type { CategoryPaths } from './category-paths'
import { feedPrices } from './feed-prices'

export const FEED_COLUMNS = [
  'id',
  'item_group_id',
  'title',
  'description',
  'link',
  'image_link',
  'additional_image_link',
  'availability',
  'quantity',
  'price',
  'sale_price',
  'sale_price_effective_date',
  'brand',
  'gtin',
  'identifier_exists',
  'condition',
  'product_type',
  'color',
  'size',
  'material',
  'shipping_weight',
  'unit_pricing_measure',
  'unit_pricing_base_measure',
] as const

export type FeedItem = Partial<Record<(typeof FEED_COLUMNS)[number], string | null>>

const MAX_ID_LENGTH = 50
const MAX_FURTHER_IMAGES = 10
const NEVER_SOLD_OUT = 999_999

const OPTION_NAMES = {
  color: /^(colou?r|couleur|coloris|farbe|faarf)$/i,
  size: /^(size|taille|pointure|gr(ö|oe?)(ß|ss)e|gr[ée]isst)$/i,
  material: /^(material|mati[èe]re|mat[ée]riau)$/i,
}

const BASE_UNITS = { g: 'kg', kg: 'kg', ml: 'l', cl: 'l', l: 'l', cm: 'm', m: 'm', m2: 'sqm' }

/** A SKU that Google would refuse, or tidy into another's, ends in a digest of itself. */
function feedId(sku: string): string {
  if (sku.length <= MAX_ID_LENGTH && !/[^\S ]| {2}|\p{C}/u.test(sku)) return sku
  const digest = createHash('sha256').update(sku).digest('hex').slice(0, 12)
  return `${sku.replace(/[^\w.-]+/g, '-').slice(0, MAX_ID_LENGTH - digest.length - 1)}-${digest}`
}

/** Answers a way to describe a product's variants in the language of `ctx`. */
export function feedItems(ctx: StoreContext, categories: CategoryPaths) {
  const [addresses, now] = [publicAddresses(ctx), ctx.now()]

  return (product: ProductRecord): FeedItem[] => {
    const texts = inLanguage(product.translations, ctx)
    const hasVariants = product.variants.length > 1
    const page = addresses.of(`/products/${product.slug}`, ctx.language)
    const [deepest = []] = product.categoryIds
      .map((id) => categories.get(id) ?? [])
      .sort((a, b) => b.length - a.length)
    // A comma would begin a second type.
    const type = deepest.map((name) => inLanguage(name, ctx)?.replace(/[,>]/g, ' ')).join(' > ')

    return product.variants.map((variant) => {
      const { measureAmount, measureUnit } = variant
      const title = [texts?.title, hasVariants && variantTitle(variant)].filter(Boolean).join(' - ')
      const [image, ...further] = product.images
        .toSorted((a, b) => Number(b.id === variant.mediaId) - Number(a.id === variant.mediaId))
        .slice(0, 1 + MAX_FURTHER_IMAGES)
        .map((image) => addresses.ofFile(imageUrl(image, 'original')))
      const option = (name: RegExp) =>
        variant.optionValues[product.optionNames.findIndex((given) => name.test(given))]
      const quantity = product.isDigital ? NEVER_SOLD_OUT : variant.available
      return {
        id: feedId(variant.sku),
        item_group_id: hasVariants ? `product-${product.id}` : null,
        title,
        // Google requires one.
        description: texts?.description || title,
        link: hasVariants ? `${page}?variant=${variant.id}` : page,
        image_link: image,
        additional_image_link: further.join(),
        availability: quantity > 0 ? 'in_stock' : 'out_of_stock',
        quantity: String(quantity),
        ...feedPrices(variant, ctx.store.currency, now),
        brand: product.brand,
        gtin: variant.gtin,
        identifier_exists: variant.gtin ? 'yes' : 'no',
        condition: product.condition,
        product_type: type,
        color: option(OPTION_NAMES.color),
        size: option(OPTION_NAMES.size),
        material: option(OPTION_NAMES.material),
        shipping_weight: variant.weightGrams ? `${variant.weightGrams} g` : null,
        ...(measureAmount &&
          measureUnit && {
            unit_pricing_measure: `${measureAmount} ${measureUnit === 'm2' ? 'sqm' : measureUnit}`,
            unit_pricing_base_measure: `1 ${BASE_UNITS[measureUnit]}`,
          }),
      }
    })
  }
}
