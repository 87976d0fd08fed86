import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import type { ProductView } from '../../shapes'
import { ProductGrid } from './product-grid'

interface ProductSectionProps {
  title: string
  products: ProductView[]
  /** Where there are more of them. */
  path?: string
}

/** A titled row or two of products, below a page's main content. */
export function ProductSection({ title, products, path = '/products' }: ProductSectionProps) {
  const t = useTranslations('catalog.shop')
  if (products.length === 0) return null
  return (
    <section className="shop-width mt-20 sm:mt-28">
      <div className="mb-8 flex items-baseline justify-between gap-4">
        <h2 className="heading text-3xl sm:text-4xl">{title}</h2>
        <ShopLink to={path} className={`${TEXT_LINK} shrink-0 py-1 text-sm`}>
          {t('view_all')}
        </ShopLink>
      </div>
      <ProductGrid products={products} />
    </section>
  )
}
