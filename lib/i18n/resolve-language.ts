import type { Surface } from '@/lib/kernel/surfaces'
import type { Store } from '@/lib/kernel/tenants'
import { isLanguage, LANGUAGE_COOKIE, type Language } from './languages'

export interface LanguageHints {
  /** From the address's prefix, or from `X-Language`. */
  explicit?: Language
  cookie?: Language
  accepted?: Language[]
  /** The signed-in person's own setting. */
  preference?: Language | null
}

type StoreLanguages = Pick<Store, 'dashboardLanguage' | 'storefrontLanguage' | 'storefrontLanguages'>

/** Stoa's languages in an `Accept-Language` header, best first. */
export function acceptedLanguages(header: string | null): Language[] {
  const ranked = (header ?? '')
    .split(',')
    .map((entry) => ({
      code: entry.trim().split(/[-;]/)[0]?.toLowerCase(),
      weight: Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
  return [...new Set(ranked.map(({ code }) => code).filter(isLanguage))]
}

export function resolveLanguage(
  surface: Surface,
  hints: LanguageHints,
  store?: StoreLanguages | null,
): Language {
  const { explicit, cookie, preference, accepted = [] } = hints
  const chains: Record<Surface, (Language | null | undefined)[]> = {
    admin: [cookie, preference, 'en'],
    merchant: [cookie, preference, 'fr'],
    store: [cookie, preference, store?.dashboardLanguage, 'fr'],
    storefront: [preference, cookie, store?.storefrontLanguage, ...accepted, 'fr'],
    platform: [cookie, ...accepted, 'fr'],
  }
  const offered = surface === 'storefront' ? store?.storefrontLanguages : undefined
  const found = [explicit, ...chains[surface]].find((code) => code && (!offered || offered.includes(code)))
  return found ?? offered?.[0] ?? 'fr'
}

export function languageHints(headers: Headers, cookies: Record<string, string>): LanguageHints {
  const [explicit, cookie] = [headers.get('x-language'), cookies[LANGUAGE_COOKIE]]
  return {
    explicit: isLanguage(explicit) ? explicit : undefined,
    cookie: isLanguage(cookie) ? cookie : undefined,
    accepted: acceptedLanguages(headers.get('accept-language')),
  }
}
