import type { StoreContext } from '@/lib/kernel/context'
import { openPublicCall } from '@/lib/next/current-call'
import { keepToPrimaryDomain } from '@/lib/next/primary-domain'
import { robotsFile, sitemapFile, sitemapIndex } from '../services/sitemaps'

interface RouteContext {
  params: Promise<{ site: string; hints: string; file?: string }>
}

type Write = (ctx: StoreContext, file: string) => string | Promise<string | undefined>

const served = (type: string, write: Write) =>
  async function serve(_request: Request, { params }: RouteContext): Promise<Response> {
    const { site, hints, file = '' } = await params
    const call = await openPublicCall(site, hints)
    await keepToPrimaryDomain(call)
    const { ctx } = call
    const body = ctx.store && (await write(ctx as StoreContext, file))
    if (!body) return new Response('Not found', { status: 404 })
    return new Response(body, { headers: { 'content-type': `${type}; charset=utf-8` } })
  }

export const serveRobots = served('text/plain', robotsFile)
export const serveSitemapIndex = served('application/xml', sitemapIndex)
export const serveSitemap = served('application/xml', sitemapFile)
