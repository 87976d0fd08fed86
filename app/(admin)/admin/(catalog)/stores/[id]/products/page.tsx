import { titled } from '@/lib/next/page-text'

export { ProductsPage as default } from '@/lib/modules/catalog/components/catalog-pages'

export const generateMetadata = titled('catalog.menu.products')
