import { notFound } from 'next/navigation'
import { requestFacts } from '@/lib/http/request-facts'
import { openPageCall } from '@/lib/next/page-call'

/**
 * Sends a dashboard's address on a store's host to the platform's. The middleware cannot: Next strips the
 * host from its redirects when that is the one that Next listens on, and the browser would loop.
 */
export async function GET(request: Request) {
  const { route, publicPath } = await openPageCall(false)
  if (route.surface !== 'elsewhere') notFound()
  const { secure, port } = requestFacts(request.headers)
  return Response.redirect(`${secure ? 'https' : 'http'}://${route.host}${port}${publicPath}`, 307)
}
