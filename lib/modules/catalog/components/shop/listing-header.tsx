import { getTranslations } from 'next-intl/server'
import { Breadcrumbs } from '@/components/storefront/breadcrumbs'
import { LONG_WORDS } from '@/components/storefront/shop-page'
import { categoryTrail } from '../../services/categories'
import { CategoryLinks } from './category-links'
import { SearchBox } from './search-box'
import { categoryLink, shopCategories } from './shop-categories'

interface ListingHeaderProps {
  category?: { id: number; name: string }
  search?: string
}

/** A listing's title, over its search or else the categories below it; at the end of a branch, those beside it. */
export async function ListingHeader({ category, search }: ListingHeaderProps) {
  const [tree, t] = await Promise.all([shopCategories(), getTranslations('catalog.shop')])
  const all = { name: t('all_products'), path: '/products' }
  const trail = categoryTrail(tree, category?.id)
  const crumbs = trail.length > 0 ? trail.map(categoryLink) : [all]
  const branch = trail.findLast(({ children }) => children.length > 0)
  const links = [
    { name: t('filters.any_category'), path: (branch ? categoryLink(branch) : all).path },
    ...(branch?.children ?? tree).map(categoryLink),
  ]
  return (
    <div className="pt-3 sm:pt-6">
      <Breadcrumbs trail={crumbs} className="cellar:justify-center" />
      <div className="mt-3 flex flex-col gap-5 sm:mt-6 sm:gap-7 cellar:text-center lg:studio:flex-row lg:studio:flex-wrap lg:studio:items-end lg:studio:justify-between">
        <h1
          className={`heading min-w-0 ${LONG_WORDS} text-4xl sm:text-5xl ${search ? '' : 'sm:cellar:text-7xl studio:uppercase sm:studio:text-7xl xl:studio:text-8xl'}`}
        >
          {search ? t('results_for', { search }) : (category?.name ?? all.name)}
        </h1>
        {search ? (
          <SearchBox
            key={search}
            initial={search}
            name={t('products')}
            label={t('search_again')}
            className="w-full max-w-lg cellar:mx-auto"
          />
        ) : (
          <CategoryLinks links={links} current={crumbs.at(-1)?.path} className="cellar:justify-center-safe" />
        )}
      </div>
    </div>
  )
}
