// Next fails on a path that it cannot decode if the route has parameters, so the middleware sends it here.
// The API still sees the path that was asked for.
import { serveApi } from '@/lib/next/api-route'

export const dynamic = 'force-dynamic'

export { serveApi as GET, serveApi as POST, serveApi as PUT, serveApi as PATCH, serveApi as DELETE }
