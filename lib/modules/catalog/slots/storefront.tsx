import { Search } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { Disclosure } from '@/components/storefront/disclosure'
import { buttonClasses } from '@/components/ui/button'
import { Input } from '@/components/ui/inputs'
import { headerActions, homeSections, productCards } from '@/lib/modules/contracts'
import { readPublic, shop } from '@/lib/next/read'
import { listProducts } from '../api/storefront'
import { ProductGrid } from '../components/shop/product-grid'
import { ProductSection } from '../components/shop/product-section'
import { productsOnSale } from '../services/list-products'

async function searchBox() {
  const [{ href }, t] = await Promise.all([shop(), getTranslations('catalog.shop')])
  return (
    <Disclosure label={t('search')} icon={<Search />}>
      <search>
        <form action={href('/products')} className="mx-auto flex max-w-2xl gap-2">
          <Input
            type="search"
            name="search"
            required
            maxLength={200}
            aria-label={t('search_hint')}
            placeholder={t('search_hint')}
          />
          <button type="submit" className={buttonClasses({ variant: 'primary', size: 'wide' })}>
            {t('search')}
          </button>
        </form>
      </search>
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
  homeSections.fill(productSections),
]
