import { listProducts } from '@/lib/modules/catalog/api/store'
import { ProductTable } from '@/lib/modules/catalog/components/product-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('catalog.menu.products')

export default async function ProductsPage({ searchParams }: PageProps) {
  return <ProductTable initial={await readList(listProducts, searchParams)} />
}
