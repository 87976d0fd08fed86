import type { Language } from '@/lib/i18n/languages'

export interface Platform {
  id: number
  code: string
  name: string
  domain: string | null
  /** The optional modules that an admin switched on or off. Any other follows its own default. */
  moduleChoices: Record<string, boolean>
}

export interface Store {
  id: number
  merchantId: number
  code: string
  subdomain: string
  name: string
  description: string | null
  contactEmail: string | null
  country: string
  currency: string
  timeZone: string
  pricesIncludeTax: boolean
  defaultLanguage: Language
  dashboardLanguage: Language | null
  storefrontLanguage: Language | null
  storefrontLanguages: Language[]
  platform: Platform
}

export type StoreKey = { id: number } | { code: string } | { subdomain: string } | { domain: string }
