import type { Language } from '@/lib/i18n/languages'
import type { Store } from '@/lib/kernel/tenants'
import { storefrontUrl } from './links'

/** Makes a page's address for search engines: on the store's primary address, whichever was asked for. */
export function publicAddresses({ origin, store }: { origin: string; store: Store }) {
  const root = storefrontUrl(origin, store)
  const isHost = root === new URL(root).origin
  // With one language, a prefix would only give each page a second address.
  const languages = store.storefrontLanguages.length > 1 ? store.storefrontLanguages : []
  return {
    /** Those that have addresses of their own. */
    languages,
    of(path: string, language?: Language): string {
      const prefix = language && languages.includes(language) ? `/${language}` : ''
      return `${root}${prefix}${path === '/' && (prefix || !isHost) ? '' : path}`
    },
    /** For an upload, whose address is below the host's root or on a CDN. */
    ofFile: (url: string) => new URL(url, root).href,
  }
}
