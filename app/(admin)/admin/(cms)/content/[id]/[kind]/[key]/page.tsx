import { titled } from '@/lib/next/page-text'

export { PlatformPageEditor as default } from '@/lib/modules/cms/components/pages/admin-screens'

export const generateMetadata = titled('cms.pages.edit')
