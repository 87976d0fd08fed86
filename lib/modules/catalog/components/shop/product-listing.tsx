import { PackageSearch } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { listInput, readPublic, type SearchParams } from '@/lib/next/read'
import { listProducts } from '../../api/storefront'
import { ProductGrid } from './product-grid'

const PAGE_SIZE = 24
const SORTS = ['newest', 'price_asc', 'price_desc'] as const

interface ProductListingProps {
  title: string
  /** The page's own path, from the shop's root. */
  path: string
  category?: string
  searchParams: SearchParams
}

/** All products, a category or a search. Sorting and paging are links, so they need no script. */
export async function ProductListing({ title, path, category, searchParams }: ProductListingProps) {
  const t = await getTranslations('catalog.shop')
  const input = await listInput(listProducts, searchParams, PAGE_SIZE)
  const { search, sort = 'newest' } = input
  const { products, total, skip } = await readPublic(listProducts, { ...input, category })
  const page = skip / PAGE_SIZE + 1
  const link = (changes: Record<string, string>) =>
    `${path}?${new URLSearchParams({ ...(search && { search }), sort, ...changes })}`
  const pageLink = (to: number, label: string) => (
    <ShopLink to={link({ page: String(to) })} className={buttonClasses({ size: 'wide' })}>
      {label}
    </ShopLink>
  )

  const sorting = total > 1 && (
    <nav aria-label={t('sort.label')} className="flex flex-wrap gap-x-5 text-sm">
      {SORTS.map((value) => (
        <ShopLink
          key={value}
          to={link({ sort: value })}
          aria-current={value === sort || undefined}
          className="py-2 text-muted underline-offset-8 hover:text-ink aria-[current]:text-ink aria-[current]:underline"
        >
          {t(`sort.${value}`)}
        </ShopLink>
      ))}
    </nav>
  )
  return (
    <ShopPage
      title={search ? t('results_for', { search }) : title}
      text={t('product_count', { count: total })}
      aside={sorting}
    >
      {products.length > 0 ? (
        <ProductGrid products={products} eager />
      ) : (
        <EmptyState
          icon={<PackageSearch />}
          title={t(search ? 'no_match' : 'nothing_yet')}
          action={
            (search || category || page > 1) && (
              <ShopLink to="/products" className={buttonClasses({ variant: 'primary', size: 'wide' })}>
                {t('all_products')}
              </ShopLink>
            )
          }
        />
      )}
      {total > PAGE_SIZE && (
        <div className="mt-14 flex justify-center gap-3">
          {page > 1 && pageLink(page - 1, t('previous'))}
          {skip + PAGE_SIZE < total && pageLink(page + 1, t('next'))}
        </div>
      )}
    </ShopPage>
  )
}
