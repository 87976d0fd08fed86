export { serveSitemap as GET } from '@/lib/modules/core/components/crawler-files'

export const dynamic = 'force-dynamic'
