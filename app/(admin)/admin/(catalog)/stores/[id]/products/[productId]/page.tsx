import { titled } from '@/lib/next/page-text'

export { ProductPage as default } from '@/lib/modules/catalog/components/catalog-pages'

export const generateMetadata = titled('catalog.product')
