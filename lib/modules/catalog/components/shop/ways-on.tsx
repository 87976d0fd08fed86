import { getTranslations } from 'next-intl/server'
import { CategoryLinks } from './category-links'
import { ProductSection } from './product-section'
import { productsToSuggest } from './products-to-suggest'
import { SearchBox } from './search-box'
import { categoryLink, shopCategories } from './shop-categories'

/** For the 404 page: the search, the categories, and products, first those that match the address's words. */
export async function WaysOn({ words }: { words: string }) {
  const [t, categories, products] = await Promise.all([
    getTranslations('catalog.shop'),
    shopCategories(),
    productsToSuggest(words ? [{ search: words }] : []),
  ])
  const links = [{ name: t('all_products'), path: '/products' }, ...categories.map(categoryLink)]
  return (
    <>
      <div className="shop-width">
        <SearchBox name={t('products')} label={t('search_shop')} className="mx-auto mt-9 mb-6 max-w-lg" />
        <CategoryLinks links={links} className="justify-center-safe" />
      </div>
      <ProductSection title={t('suggested')} products={products} />
    </>
  )
}
