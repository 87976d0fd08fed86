import { titled } from '@/lib/next/page-text'

export const generateMetadata = titled('marketplace.menu.imports')

export { ImportsPage as default } from '@/lib/modules/marketplace/components/import-pages'
