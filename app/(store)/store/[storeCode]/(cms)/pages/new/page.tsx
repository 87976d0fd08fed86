import { titled } from '@/lib/next/page-text'

export { StorePageEditor as default } from '@/lib/modules/cms/components/pages/store-screens'

export const generateMetadata = titled('cms.pages.new')
