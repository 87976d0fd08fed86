import { titled } from '@/lib/next/page-text'

export { PlatformPages as default } from '@/lib/modules/cms/components/pages/admin-screens'

export const generateMetadata = titled('cms.menu.pages')
