import { ArrowRight } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopImage } from '@/components/storefront/shop-image'
import type { CategoriesSection, ProductsSection } from '@/lib/modules/contracts'
import { readPublic } from '@/lib/next/read'
import { listCategories, listProducts } from '../../api/storefront'
import { flattenCategories } from '../../services/categories'
import { ProductSection } from './product-section'

export async function homeProducts({ heading, source, categoryId, limit }: ProductsSection) {
  const t = await getTranslations('catalog.shop')
  const all = categoryId ? flattenCategories((await readPublic(listCategories, {})).categories) : []
  const category = all.find(({ id }) => id === categoryId)
  if (categoryId && !category) return null
  const isFeatured = source === 'featured'
  const { products } = await readPublic(listProducts, {
    category: category?.slug,
    is_featured: isFeatured || undefined,
    sort: 'newest',
    limit,
  })
  return (
    <ProductSection
      title={heading ?? category?.name ?? t(isFeatured ? 'featured' : 'new_in')}
      products={products}
      path={category && `/categories/${category.slug}`}
    />
  )
}

/** The first categories that have something on sale, each with its newest product's picture. */
async function tilesOf(limit: number) {
  const tiles = []
  for (const category of (await readPublic(listCategories, {})).categories) {
    const { products, total } = await readPublic(listProducts, {
      category: category.slug,
      sort: 'newest',
      limit: 1,
    })
    if (total > 0) tiles.push({ ...category, total, image: products[0]?.images[0] })
    if (tiles.length === limit) break
  }
  return tiles
}

export async function homeCategories({ heading, limit }: CategoriesSection) {
  const [t, tiles] = await Promise.all([getTranslations('catalog.shop'), tilesOf(limit)])
  if (tiles.length === 0) return null
  return (
    <section className="shop-width mt-20 sm:mt-28">
      <h2 className="heading mb-8 text-3xl sm:text-4xl cellar:text-center">{heading ?? t('categories')}</h2>
      <ul className="grid grid-cols-2 gap-4 sm:gap-6 md:grid-cols-[repeat(auto-fit,minmax(14rem,1fr))] studio:grid-cols-1 studio:gap-0 studio:border-t studio:border-ink">
        {tiles.map(({ id, slug, name, total, image }) => (
          <li key={id} className="min-w-0">
            <ShopLink
              to={`/categories/${slug}`}
              className="group flex h-full flex-col overflow-hidden rounded-card atelier:bg-sunken cellar:items-center cellar:gap-1 studio:flex-row studio:items-center studio:border-b studio:border-ink studio:py-3"
            >
              <div className="shrink-0 overflow-hidden cellar:w-full cellar:max-w-60 cellar:rounded-t-full cellar:border studio:w-16 sm:studio:w-24">
                <ShopImage
                  image={image}
                  alt=""
                  sizes="(min-width: 768px) 25vw, 40vw"
                  className="aspect-square max-h-96 w-full object-cover transition-transform duration-700 group-hover:scale-104 cellar:aspect-[3/4]"
                />
              </div>
              <div className="flex max-w-full min-w-0 flex-1 items-center justify-between gap-3 p-4 cellar:text-center sm:studio:pl-8">
                <div className="min-w-0">
                  <p className="heading text-xl sm:text-2xl sm:studio:text-5xl">{name}</p>
                  <p className="mt-1.5 text-sm text-muted">{t('product_count', { count: total })}</p>
                </div>
                <ArrowRight className="size-5 text-accent transition-transform group-hover:translate-x-1 max-sm:atelier:hidden cellar:hidden sm:studio:size-9" />
              </div>
            </ShopLink>
          </li>
        ))}
      </ul>
    </section>
  )
}
