import * as rootParams from 'next/root-params'
import { cache } from 'react'
import { modules } from '@/lib/generated/modules'
import { type Call, openCall } from '@/lib/operations/open-call'
import { decodeHints, decodeSite } from '@/lib/routing/internal-paths'
import { type StorefrontLocation, storefrontPath } from '@/lib/routing/links'
import { openPageCall } from './page-call'

export interface PublicCall extends Call {
  location: StorefrontLocation
  href(path: string): string
}

const params = rootParams as unknown as Record<'site' | 'hints', () => Promise<string | undefined>>

/** For a route handler, which gets the internal path's segments as its parameters. Pages use `publicCall`. */
export async function openPublicCall(siteSegment: string, hintsSegment: string): Promise<PublicCall> {
  const [site, hints] = [decodeSite(siteSegment), decodeHints(hintsSegment)]
  const call = await openCall(modules, {
    surface: 'storefront',
    headers: new Headers(),
    writes: false,
    site,
    hints,
  })
  const location = { site, language: hints.explicit }
  return Object.assign(call, { location, href: (path: string) => storefrontPath(location, path) })
}

/**
 * On a storefront, the call of an anonymous visitor, built from the internal path without reading a
 * header or a cookie: what is rendered from it holds nothing personal. Elsewhere, undefined.
 */
export const publicCall = cache(async (): Promise<PublicCall | undefined> => {
  const [site, hints = ''] = await Promise.all([params.site(), params.hints()])
  return site ? openPublicCall(site, hints) : undefined
})

/** The call of the person who asked for this page. On a storefront it keeps to the frame's language. */
export const currentCall = cache(async () => {
  const frame = await publicCall()
  return openPageCall(false, frame && { explicit: frame.ctx.language })
})

/** The least personal call that says in which store and language a page renders. */
export const renderingCall = async () => (await publicCall()) ?? currentCall()
