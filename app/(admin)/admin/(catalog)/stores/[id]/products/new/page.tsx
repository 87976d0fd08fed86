import { titled } from '@/lib/next/page-text'

export { NewProductPage as default } from '@/lib/modules/catalog/components/catalog-pages'

export const generateMetadata = titled('catalog.add')
