import { Search } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { Disclosure } from '@/components/storefront/disclosure'
import { missingPageHelp } from '@/components/storefront/missing-page-help'
import { categoriesSection, headerActions, productCards, productsSection } from '@/lib/modules/contracts'
import { shop } from '@/lib/next/read'
import { homeCategories, homeProducts } from '../components/shop/home-sections'
import { ProductGrid } from '../components/shop/product-grid'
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

async function cards({ productIds }: { productIds: number[] }) {
  const products = await productsOnSale((await shop()).ctx, productIds)
  return products.length > 0 && <ProductGrid products={products} />
}

export default [
  headerActions.fill(searchBox, 10),
  productCards.fill(cards),
  missingPageHelp.fill(WaysOn),
  productsSection.fill(homeProducts),
  categoriesSection.fill(homeCategories),
]
