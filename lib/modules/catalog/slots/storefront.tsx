import { Search } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { Disclosure } from '@/components/storefront/disclosure'
import { missingPageHelp } from '@/components/storefront/missing-page-help'
import { headerActions, homeSections, productCards } from '@/lib/modules/contracts'
import { readPublic, shop } from '@/lib/next/read'
import { listProducts } from '../api/storefront'
import { ProductGrid } from '../components/shop/product-grid'
import { ProductSection } from '../components/shop/product-section'
import { SearchBox } from '../components/shop/search-box'
import { WaysOn } from '../components/shop/ways-on'
import { productsOnSale } from '../services/list-products'

async function searchBox() {
  const t = await getTranslations('catalog.shop')
  return (
    <Disclosure label={t('search')} icon={<Search />}>
      <SearchBox label={t('search_hint')} className="mx-auto max-w-2xl" />
    </Disclosure>
  )
}

async function productSections() {
  const [t, featured, newest] = await Promise.all([
    getTranslations('catalog.shop'),
    readPublic(listProducts, { is_featured: true, limit: 8 }),
    readPublic(listProducts, { is_featured: false, limit: 8 }),
  ])
  return (
    <>
      <ProductSection title={t('featured')} products={featured.products} />
      <ProductSection title={t('new_in')} products={newest.products} />
    </>
  )
}

async function cards({ productIds }: { productIds: number[] }) {
  const products = await productsOnSale((await shop()).ctx, productIds)
  return products.length > 0 && <ProductGrid products={products} />
}

export default [
  headerActions.fill(searchBox, 10),
  productCards.fill(cards),
  missingPageHelp.fill(WaysOn),
  homeSections.fill(productSections),
]
