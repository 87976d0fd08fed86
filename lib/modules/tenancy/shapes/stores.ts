import { z } from 'zod'
import {
  country,
  id,
  language,
  optionalEmail,
  optionalText,
  text,
  time,
  webAddress,
} from '@/lib/operations/fields'
import { ownHosts } from '@/lib/routing/hosts'
import { RESERVED_CODES, STORE_CODE } from '@/lib/routing/store-codes'

const storeName = () =>
  text(50)
    .toLowerCase()
    .regex(STORE_CODE, { error: 'store_code' })
    .refine((code) => !RESERVED_CODES.has(code), { error: 'reserved' })

/** A platform's own host wins over a store's subdomain of the same name. */
function isPlatformHost(label: string): boolean {
  const { all } = ownHosts()
  return all.some((host) => all.includes(`${label}.${host}`))
}

const subdomain = () => storeName().refine((label) => !isPlatformHost(label), { error: 'reserved' })

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'))

function isTimeZone(timeZone: string): boolean {
  try {
    // Offsets such as +01:00 mean the opposite to PostgreSQL, so only names are taken.
    return /^[A-Z]/.test(timeZone) && Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

export const storeSettings = z
  .object({
    name: text(200),
    description: optionalText(2000),
    contact_email: optionalEmail(),
    time_zone: text(60).refine(isTimeZone, { error: 'time_zone' }),
    default_language: language(),
    dashboard_language: language(),
    storefront_language: language().nullable(),
    storefront_languages: z.array(language()).min(1).max(4),
  })
  .partial()

export const storeChanges = storeSettings.extend({
  subdomain: subdomain().optional(),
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
  subdomain: subdomain(),
  prices_include_tax: z.boolean().optional(),
  currency: text(3)
    .toUpperCase()
    .refine((code) => CURRENCIES.has(code), { error: 'currency' })
    .optional(),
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
  is_open: z.boolean().describe('Whether it serves: it is active and not archived, and so is its merchant'),
  archived_at: time().nullable(),
  storefront_url: z.string(),
  dashboard_url: z.string(),
  created_at: time(),
})

/** A feed's address may hold a password, and staff have no use for it. */
export const staffStoreShape = storeShape.omit({
  letzshop_csv_url_fr: true,
  letzshop_csv_url_en: true,
  letzshop_csv_url_de: true,
})

export type StaffStoreView = z.output<typeof staffStoreShape>
export type StoreView = z.output<typeof storeShape>
