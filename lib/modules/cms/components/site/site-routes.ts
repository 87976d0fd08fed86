import { element, xmlDocument } from '@/lib/documents/xml'
import { isAppError } from '@/lib/kernel/errors'
import { openPageCall } from '@/lib/next/page-call'
import type { OutputOf } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { getSitePaths } from '../../api/platform'

/** Shops in path mode share this host, and stay open to crawlers. */
const PRIVATE = ['/admin', '/merchant', '/store/', '/api/']

const serve = (type: string, write: (site: OutputOf<typeof getSitePaths>) => string) => async () => {
  try {
    const site = await runOperation(await openPageCall(false), getSitePaths, () => ({}), { counted: false })
    return new Response(write(site), {
      headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' },
    })
  } catch (error) {
    if (!isAppError(error)) throw error
    return new Response(null, { status: error.status })
  }
}

export const serveRobots = serve('text/plain', ({ url }) =>
  [
    'User-agent: *',
    ...PRIVATE.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${url}/sitemap.xml`,
    '',
  ].join('\n'),
)

export const serveSitemap = serve('application/xml', ({ url, paths }) =>
  xmlDocument(
    element(
      'urlset',
      paths.map(({ path, updated_at }) =>
        element('url', [
          element('loc', url + (path === '/' ? '' : path)),
          element('lastmod', updated_at ?? ''),
        ]),
      ),
      { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' },
    ),
  ),
)
