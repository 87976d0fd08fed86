import type { Store } from '@/lib/kernel/tenants'
import type { ProductView } from '../../shapes'

const SCHEMA = 'https://schema.org'

const CONDITIONS = { new: 'NewCondition', refurbished: 'RefurbishedCondition', used: 'UsedCondition' }

interface Setting {
  store: Pick<Store, 'name' | 'pricesIncludeTax'>
  /** From the root. */
  categories: { name: string }[]
  canonical(path: string): string
  ofFile(url: string): string
}

/** A product as schema.org describes it, with an offer for each variant. */
export function productData(product: ProductView, { store, categories, canonical, ofFile }: Setting) {
  const url = canonical(`/products/${product.slug}`)
  const isSingle = product.variants.length === 1
  const offers = product.variants.map((variant) => {
    const price = { price: variant.sale_price ?? variant.price, priceCurrency: product.currency }
    const specification = {
      '@type': 'UnitPriceSpecification',
      ...price,
      valueAddedTaxIncluded: store.pricesIncludeTax,
    }
    const before = {
      ...specification,
      price: variant.reference_price,
      priceType: `${SCHEMA}/StrikethroughPrice`,
    }
    return {
      '@type': 'Offer',
      url: isSingle ? url : `${url}?variant=${variant.id}`,
      name: variant.title ?? undefined,
      sku: variant.sku,
      gtin: variant.gtin ?? undefined,
      ...price,
      priceSpecification: variant.reference_price === null ? [specification] : [specification, before],
      availability: `${SCHEMA}/${variant.availability === 'in stock' ? 'InStock' : 'OutOfStock'}`,
      itemCondition: `${SCHEMA}/${CONDITIONS[product.condition]}`,
      seller: { '@type': 'Organization', name: store.name },
    }
  })
  return {
    '@type': 'Product',
    url,
    name: product.title,
    description: product.description ?? undefined,
    image: product.images.length > 0 ? product.images.map(({ file_url }) => ofFile(file_url)) : undefined,
    sku: product.sku,
    gtin: isSingle ? offers[0]?.gtin : undefined,
    brand: product.brand ? { '@type': 'Brand', name: product.brand } : undefined,
    category: categories.map(({ name }) => name).join(' > ') || undefined,
    offers,
  }
}
