import { titled } from '@/lib/next/page-text'

export { HomePageEditor as default } from '@/lib/modules/cms/components/pages/admin-screens'

export const generateMetadata = titled('cms.pages.tabs.home')
