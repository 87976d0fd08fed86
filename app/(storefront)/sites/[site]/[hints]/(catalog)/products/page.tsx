import { getTranslations } from 'next-intl/server'
import { ProductListing } from '@/lib/modules/catalog/components/shop/product-listing'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('catalog.shop.all_products')

export default async function ProductsPage({ searchParams }: PageProps) {
  const t = await getTranslations('catalog.shop')
  return <ProductListing title={t('all_products')} path="/products" searchParams={searchParams} />
}
