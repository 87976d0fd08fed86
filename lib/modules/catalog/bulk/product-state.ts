import { inLanguage, type Translations } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import type { productTranslations } from '../schema'
import type { LoadedVariant } from '../services/load-products'
import type { ProductRecord } from './product-records'

export type TextState = Omit<
  typeof productTranslations.$inferSelect,
  'storeId' | 'id' | 'productId' | 'language'
>

export interface VariantState
  extends Omit<
    LoadedVariant,
    'id' | 'plannedSalePrice' | 'referencePrice' | 'mediaId' | 'quantity' | 'available'
  > {
  id?: number
  /** Whatever the sale's dates. */
  salePrice: number | null
}

type Bookkeeping = 'storeId' | 'id' | 'version' | 'updatedBy' | 'createdAt' | 'updatedAt'

/** What can be written of a product, but for its pictures and stock. One that is new has no id yet. */
export interface ProductState
  extends Omit<ProductRecord, Bookkeeping | 'translations' | 'images' | 'variants'> {
  id?: number
  texts: Translations<TextState>
  variants: VariantState[]
}

export const blankProduct = (slug: string): ProductState => ({
  slug,
  brand: null,
  condition: 'new',
  tags: [],
  optionNames: [],
  taxClass: 'standard',
  minQuantity: 1,
  maxQuantity: null,
  isActive: true,
  isFeatured: false,
  isDigital: false,
  manufacturer: {},
  responsiblePerson: {},
  texts: {},
  categoryIds: [],
  variants: [],
})

export const blankVariant = (sku: string): VariantState => ({
  sku,
  gtin: null,
  optionValues: [],
  price: 0,
  salePrice: null,
  saleStartsAt: null,
  saleEndsAt: null,
  weightGrams: null,
  measureAmount: null,
  measureUnit: null,
})

const inUtc = (time: string | null) => time && new Date(time).toISOString()

function variantState(variant: LoadedVariant): VariantState {
  const { plannedSalePrice, referencePrice, mediaId, quantity, available, ...own } = variant
  return {
    ...own,
    salePrice: plannedSalePrice,
    saleStartsAt: inUtc(own.saleStartsAt),
    saleEndsAt: inUtc(own.saleEndsAt),
  }
}

export function stateOf(record: ProductRecord): ProductState {
  const { storeId, version, updatedBy, createdAt, updatedAt, translations, images, variants, ...own } = record
  const texts = Object.entries(translations).map(([language, text]): [string, TextState] => [
    language,
    {
      title: text.title,
      description: text.description,
      descriptionHtml: text.description_html,
      seoTitle: text.seo_title,
      seoDescription: text.seo_description,
      safetyWarnings: text.safety_warnings,
    },
  ])
  return { ...own, texts: Object.fromEntries(texts), variants: variants.map(variantState) }
}

/** As staff see it: in the store's default language, or else in whichever it has. */
export const mainTitle = ({ store }: StoreContext, { texts }: ProductState) =>
  inLanguage(texts, { language: store.defaultLanguage, store })?.title ?? ''
