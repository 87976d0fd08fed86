import { fileOfOtherKind } from '../errors'
import type { Format, Kind } from '../survey'
import { CUSTOMER_HEADERS, STOCK_HEADERS } from './other-headers'
import { PRODUCT_HEADERS } from './product-headers'
import { headerKey, type Vocabulary } from './vocabulary'

function lookIn(header: string[]) {
  const keys = header.map(headerKey)
  return {
    has: (pattern: RegExp) => keys.some((key) => pattern.test(key)),
    count: (pattern: RegExp) => keys.filter((key) => pattern.test(key)).length,
    means: (words: Vocabulary, ...fields: string[]) =>
      keys.some((key) => fields.includes(words.get(key)?.field ?? '')),
  }
}

const SHOPIFY =
  /^(bodyhtml|option1(name|value)|variant(sku|price|grams|inventoryqty|compareatprice)|imagesrc)$/
const NEWER_SHOPIFY = /^(vendor|compareatprice|publishedononlinestore|productimageurl|inventorytracker)$/
const WOO_PRICES = /^(regularprice|tarifregulier|regularerpreis|reguliereprijs|precionormal|prezzodilistino)$/
const WOO_OTHERS =
  /^(visibilityincatalog|visibilitedanslecatalogue|sichtbarkeitimkatalog|attribute1values|valeursdelattribut1|attribut1werte)$/
const GOOGLE = /^(imagelink|itemgroupid|googleproductcategory|availability|link|lienimage|bildlink|lien)$/

export function recogniseFormat(kind: Kind, header: string[], isFeed: boolean): Format {
  const { has, count } = lookIn(header)
  if (kind === 'customers') {
    if (has(/^consentgivenon$/)) return 'stoa'
    if (has(/^(acceptsemailmarketing|defaultaddressaddress1|taxexempt)$/)) return 'shopify'
    return has(/^billing(firstname|postcode|address1)$/) ? 'woocommerce' : 'table'
  }
  if (has(/^handle$/) && header.some((name) => /^title:(en|fr|de|lb)$/i.test(name.trim()))) return 'stoa'
  if (kind === 'stock' && count(/^(sku|product|location|quantity|reserved|available)$/) === 6) return 'stoa'
  if (isFeed) return 'google'
  const hasHandle = has(/^(url)?handle$/)
  if (count(SHOPIFY) + count(NEWER_SHOPIFY) >= (hasHandle ? 1 : 3) || has(/^urlhandle$/)) return 'shopify'
  if (has(WOO_OTHERS) || (has(WOO_PRICES) && has(/^(type?|tipo|parent)$/))) return 'woocommerce'
  const isGoogle =
    has(/^(id|offerid|identifiant)$/) && count(GOOGLE) >= (has(/^(imagelink|itemgroupid)$/) ? 1 : 2)
  return isGoogle || header.some((name) => /^\s*g:id\s*$/i.test(name)) ? 'google' : 'table'
}

function plainKind(header: string[], wanted: Kind): Kind | 'orders' | undefined {
  const { has, means } = lookIn(header)
  const hasEmail = means(CUSTOMER_HEADERS, 'email')
  const hasPrice = means(PRODUCT_HEADERS, 'price')
  const hasSku = means(PRODUCT_HEADERS, 'sku', 'handle')
  if (wanted === 'customers') return !hasEmail && (hasPrice || has(/sku$|handle$/)) ? 'products' : undefined
  if (has(/^(lineitem(name|sku)|financialstatus|order(id|number|status|total)|numerodecommande)$/))
    return 'orders'
  if (hasEmail && !hasPrice && !hasSku) return 'customers'
  const isStock = hasSku && !hasPrice && has(/^location$/) && means(STOCK_HEADERS, 'quantity')
  return isStock && !means(PRODUCT_HEADERS, 'description', 'images') ? 'stock' : undefined
}

/** Customers read as products would fill the shop with people's names. */
export function refuseOtherKind(wanted: Kind, header: string[]) {
  const found = plainKind(header, wanted)
  if (found && found !== wanted) throw fileOfOtherKind({ found, wanted })
}
