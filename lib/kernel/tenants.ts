import type { Language } from '@/lib/i18n/languages'
import type { SettingValue } from './settings'
import type { Dashboard } from './surfaces'

/** Menu items by id (`orders.orders`). Those that it does not name keep their own order, after the others. */
export interface MenuLayout {
  order: string[]
  hidden: string[]
}

export interface Platform {
  id: number
  code: string
  name: string
  domain: string | null
  /** The optional modules that an admin switched on or off. Any other follows its own default. */
  moduleChoices: Record<string, boolean>
  /** By module, then by key. */
  moduleSettings: Record<string, Record<string, SettingValue>>
  menus: Partial<Record<Dashboard, MenuLayout>>
  tagline: string | null
  /** As `#rrggbb`. */
  accentColor: string | null
  logoUrl: string | null
  supportEmail: string | null
}

export interface Store {
  id: number
  merchantId: number
  code: string
  subdomain: string
  /** The custom domain to which the store's other hosts redirect. */
  primaryDomain: string | null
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

export type StoreKey = { id: number } | { code: string } | { subdomain: string }
