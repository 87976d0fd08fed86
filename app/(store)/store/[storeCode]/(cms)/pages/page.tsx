import { titled } from '@/lib/next/page-text'

export { StorePages as default } from '@/lib/modules/cms/components/pages/store-screens'

export const generateMetadata = titled('cms.menu.pages')
