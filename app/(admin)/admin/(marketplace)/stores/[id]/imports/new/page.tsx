import { titled } from '@/lib/next/page-text'

export const generateMetadata = titled('marketplace.new.title')

export { NewImportPage as default } from '@/lib/modules/marketplace/components/import-pages'
