import type { StoreContext } from '@/lib/kernel/context'
import { providersOf } from '@/lib/kernel/providers'
import { type SitemapSource, sitemapSources } from '@/lib/modules/contracts'
import { publicAddresses } from '@/lib/routing/public-addresses'

/** Each has an address in up to four languages, which leaves a file far below the 50,000 addresses and 50 MB allowed. */
export const PAGES_PER_SITEMAP = 5000

const home: SitemapSource = { name: 'home', count: async () => 1, list: async () => [{ path: '/' }] }

// A source that fails must fail the file: left out, its pages would look deleted.
const sourcesOf = (ctx: StoreContext) => [home, ...providersOf(ctx, sitemapSources)]

const escaped = (text: string) => text.replace(/[&<>'"]/g, (mark) => `&#${mark.charCodeAt(0)};`)

const xml = (root: string, entries: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`

/** `/sitemap.xml`, which names the store's other sitemaps. */
export async function sitemapIndex(ctx: StoreContext): Promise<string> {
  const addresses = publicAddresses(ctx)
  const files = await Promise.all(
    sourcesOf(ctx).map(async (source) =>
      Array.from({ length: Math.ceil((await source.count(ctx)) / PAGES_PER_SITEMAP) }, (_, index) =>
        addresses.of(`/sitemaps/${source.name}-${index + 1}.xml`),
      ),
    ),
  )
  return xml(
    'sitemapindex',
    files.flat().map((url) => `<sitemap><loc>${escaped(url)}</loc></sitemap>`),
  )
}

/** One file of the index, such as `products-2.xml`; undefined if there is no such file. */
export async function sitemapFile(ctx: StoreContext, fileName: string): Promise<string | undefined> {
  const [, name, number] = /^(.+)-([1-9]\d{0,4})\.xml$/.exec(fileName) ?? []
  const source = sourcesOf(ctx).find((source) => source.name === name)
  const skip = (Number(number) - 1) * PAGES_PER_SITEMAP
  if (!source || skip >= (await source.count(ctx))) return undefined

  const addresses = publicAddresses(ctx)
  const languages = addresses.languages.length > 0 ? addresses.languages : [undefined]
  const pages = await source.list(ctx, { skip, limit: PAGES_PER_SITEMAP })
  const entries = pages.flatMap(({ path, updatedAt }) => {
    const changed = updatedAt ? `<lastmod>${updatedAt.toISOString().slice(0, 19)}Z</lastmod>` : ''
    return languages.map(
      (language) => `<url><loc>${escaped(addresses.of(path, language))}</loc>${changed}</url>`,
    )
  })
  return xml('urlset', entries)
}

/** Personal pages are left open, as a crawler has to fetch a page to read its `noindex`. Searches are without number. */
export const robotsFile = (ctx: StoreContext) =>
  [
    'User-agent: *',
    'Disallow: /api/',
    'Disallow: /*?*search=',
    'Disallow: /*?*returnTo=',
    '',
    `Sitemap: ${publicAddresses(ctx).of('/sitemap.xml')}`,
    '',
  ].join('\n')
