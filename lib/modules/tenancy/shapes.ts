import { z } from 'zod'
import { country, email, id, language, optionalText, text, time } from '@/lib/operations/fields'
import { RESERVED_CODES, STORE_CODE } from '@/lib/routing/store-codes'

const storeName = () =>
  text(50)
    .toLowerCase()
    .regex(STORE_CODE, { error: 'store_code' })
    .refine((code) => !RESERVED_CODES.has(code), { error: 'reserved' })

const webAddress = (max: number) =>
  optionalText(max).refine((url) => !url || /^https?:\/\/\S+$/i.test(url), { error: 'url' })

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'))

function isTimeZone(timeZone: string): boolean {
  try {
    // Offsets such as +01:00 mean the opposite to PostgreSQL, so only names are taken.
    return /^[A-Z]/.test(timeZone) && Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

export const merchantDetails = z.object({
  name: text(200),
  contact_email: email(),
  description: optionalText(2000),
  contact_phone: optionalText(40),
  website: webAddress(300),
  business_address: optionalText(500),
  tax_number: optionalText(40),
})

export const newMerchant = merchantDetails.extend({ owner_email: email() })

export const storeSettings = z
  .object({
    name: text(200),
    description: optionalText(2000),
    contact_email: z.union([z.literal('').transform(() => null), email()], { error: 'email' }).nullable(),
    time_zone: text(60).refine(isTimeZone, { error: 'time_zone' }),
    default_language: language(),
    dashboard_language: language(),
    storefront_language: language().nullable(),
    storefront_languages: z.array(language()).min(1).max(4),
  })
  .partial()

export const storeChanges = storeSettings.extend({
  subdomain: storeName().optional(),
  country: country().optional(),
  letzshop_csv_url_fr: webAddress(2000),
  letzshop_csv_url_en: webAddress(2000),
  letzshop_csv_url_de: webAddress(2000),
})

export const newStore = storeChanges.extend({
  merchant_id: id(),
  platform_id: id().optional(),
  name: text(200),
  store_code: storeName(),
  subdomain: storeName(),
  currency: text(3)
    .toUpperCase()
    .refine((code) => CURRENCIES.has(code), { error: 'currency' })
    .optional(),
})

export const userShape = z.object({
  id: id(),
  email: z.string(),
  username: z.string(),
  first_name: z.string().nullable(),
  last_name: z.string().nullable(),
  preferred_language: language().nullable(),
  is_active: z.boolean(),
  is_super_admin: z.boolean(),
  must_change_password: z.boolean(),
})

export const merchantShape = z.object({
  id: id(),
  name: z.string(),
  description: z.string().nullable(),
  owner_user_id: id(),
  owner_email: z.string(),
  contact_email: z.string(),
  contact_phone: z.string().nullable(),
  website: z.string().nullable(),
  business_address: z.string().nullable(),
  tax_number: z.string().nullable(),
  is_active: z.boolean(),
  is_verified: z.boolean(),
  store_count: z.int(),
  created_at: time(),
})

export const storeShape = z.object({
  id: id(),
  merchant_id: id(),
  merchant_name: z.string(),
  platform_id: id(),
  platform_name: z.string(),
  store_code: z.string(),
  subdomain: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  contact_email: z.string().nullable(),
  country: z.string(),
  currency: z.string(),
  time_zone: z.string(),
  prices_include_tax: z.boolean(),
  default_language: language(),
  dashboard_language: language().nullable(),
  storefront_language: language().nullable(),
  storefront_languages: z.array(language()),
  letzshop_csv_url_fr: z.string().nullable(),
  letzshop_csv_url_en: z.string().nullable(),
  letzshop_csv_url_de: z.string().nullable(),
  is_active: z.boolean(),
  is_verified: z.boolean(),
  storefront_url: z.string(),
  dashboard_url: z.string(),
  created_at: time(),
})

export const platformShape = z.object({
  id: id(),
  code: z.string(),
  name: z.string(),
  domain: z.string().nullable(),
  store_count: z.int(),
})

export const moduleShape = z.object({
  code: z.string(),
  name: z.string(),
  description: z.string(),
  tier: z.enum(['core', 'optional', 'internal']),
  version: z.string(),
  enabled: z.boolean(),
  requires: z.array(z.string()),
  switches_with: z.array(z.string()).describe('The other modules that change when this one is switched'),
})

export type MerchantView = z.output<typeof merchantShape>
export type StoreView = z.output<typeof storeShape>
export type PlatformView = z.output<typeof platformShape>
export type ModuleView = z.output<typeof moduleShape>
