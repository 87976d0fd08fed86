export { serveApi as GET } from '@/lib/next/api-route'

export const dynamic = 'force-dynamic'
