import type { Translations } from '@/lib/i18n/languages'
import type { CONDITIONS, MEASURE_UNITS, Party } from '@/lib/modules/catalog'
import type { TaxClass } from '@/lib/modules/contracts'
import type { CustomerDraft as Customer } from '@/lib/modules/customers'

// What a file says, in Stoa's terms and within its limits. A field is undefined where the file has no column for it,
// which leaves the stored value alone, and null where its cell is empty, which clears it.

interface Placed {
  /** The line of the file on which it begins; in a workbook, the row. */
  line: number
}

export interface TextsDraft {
  title?: string
  /** Plain text. A file's description arrives as this or as `descriptionHtml`, never as both. */
  description?: string | null
  /** As in the file: it is cleaned on saving. */
  descriptionHtml?: string | null
  seoTitle?: string | null
  seoDescription?: string | null
  safetyWarnings?: string | null
}

export interface VariantDraft extends Placed {
  /** As in the file. */
  sku?: string
  /** Takes the place of a SKU that an earlier row has. The same file always gives the same one. */
  freeSku?: string
  /** Another row has it too, earlier or later. */
  isSkuRepeated?: true
  /** Names and values, in the product's order. */
  options?: [string, string][]
  /** What the file itself says, where `options` had to make something up. An option without a name has its place. */
  statedOptions?: [string | number, string][]
  /** The file has no columns for further options, so the variant may have more. */
  mayLackOptions?: true
  gtin?: string | null
  /** The regular price, as a decimal. */
  price?: number
  salePrice?: number | null
  /** The column is Shopify's price without its compare-at price, so it means the sale price of a variant on sale. */
  priceIsCharged?: true
  /** Only where the file names one. */
  currency?: string
  /** ISO 8601; without an offset, on the store's clocks. */
  saleStartsAt?: string | null
  saleEndsAt?: string | null
  weightGrams?: number | null
  measureAmount?: number | null
  measureUnit?: (typeof MEASURE_UNITS)[number] | null
  /** Over all locations. */
  stock?: number
  /** By location, in capitals. */
  stockAt?: Record<string, number>
  /** What the file says where it gives no quantity. */
  inStock?: boolean
  /** One of its product's `images`. */
  image?: string
}

export interface ProductDraft extends Placed {
  /** Names it within its file and in later ones from the same source: a handle, a group's id, a SKU. At most 200 characters. */
  key: string
  /** The file's own address for it, as written. */
  handle?: string
  texts: Translations<TextsDraft>
  brand?: string | null
  condition?: (typeof CONDITIONS)[number]
  tags?: string[]
  taxClass?: TaxClass
  minQuantity?: number
  maxQuantity?: number | null
  isActive?: boolean
  isFeatured?: boolean
  isDigital?: boolean
  manufacturer?: Party
  responsiblePerson?: Party
  /** Paths from the top of the tree, each step with its name by language. */
  categories?: Translations<string>[][]
  /** In order and without repeats. Each address is as in the file, and may be no web address at all. */
  images?: { url: string; alt?: Translations<string> }[]
  /** Empty only for a row that changes a product's own fields. */
  variants: VariantDraft[]
}

/** Its email is valid and in lower case. Its address is whole, with an ISO country, or left out with a warning. */
export type CustomerDraft = Customer & Placed

export interface StockDraft extends Placed {
  sku: string
  /** In capitals. */
  location?: string
  quantity: number
}

export interface Drafts {
  products: ProductDraft
  customers: CustomerDraft
  stock: StockDraft
}
