import { titled } from '@/lib/next/page-text'

export const generateMetadata = titled('marketplace.menu.imports')

export { ImportPage as default } from '@/lib/modules/marketplace/components/import-pages'
