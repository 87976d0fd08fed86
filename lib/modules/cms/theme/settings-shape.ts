import { z } from 'zod'
import { id, language } from '@/lib/operations/fields'
import { linkShape, shownThemeShape } from './shapes'

export const shopSettingsShape = z.object({
  store_id: id(),
  store_code: z.string(),
  name: z.string(),
  contact_email: z.string().nullable(),
  country: z.string(),
  currency: z.string(),
  prices_include_tax: z.boolean(),
  language: language(),
  languages: z.array(language()),
  theme: shownThemeShape,
  links: z.array(linkShape).describe('The main menu'),
  footer_links: z.array(linkShape),
})

export type ShopSettings = z.output<typeof shopSettingsShape>
