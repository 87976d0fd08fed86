import type { Metadata } from 'next'
import { cache } from 'react'
import { currentCall } from '@/lib/next/current-call'
import { read } from '@/lib/next/read'
import { getSite } from '../../api/platform'
import { artworkPath } from '../../site/artwork-files'

/** The site of this request, with `href` for a path below its root or a `mailto:`. */
export const currentSite = cache(async () => {
  const [site, call] = await Promise.all([read(getSite, {}), currentCall()])
  return { ...site, href: (target: string) => (target.startsWith('/') ? call.href(target) : target) }
})

export type Site = Awaited<ReturnType<typeof currentSite>>

/** What search engines and link previews read of a page of the site. `title` is shown as it is. */
export async function siteMetadata(path: string, title: string, description: string): Promise<Metadata> {
  const site = await currentSite()
  const url = site.url + (path === '/' ? '' : path)
  const image = { url: new URL(artworkPath('share'), site.url).href, width: 1200, height: 630 }
  return {
    title: { absolute: title },
    description,
    alternates: { canonical: url },
    openGraph: { type: 'website', siteName: site.name, url, title, description, images: [image] },
    twitter: { card: 'summary_large_image' },
  }
}
