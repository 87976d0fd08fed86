export { serveSitemap as GET } from '@/lib/modules/cms/components/site/site-routes'

export const dynamic = 'force-dynamic'
