import { z } from 'zod'
import { gatherForDisplay } from '@/lib/kernel/providers'
import { storefrontLinks } from '@/lib/modules/contracts'
import { id, language, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { imageShape } from '../images'
import { PRESETS } from '../schema'
import { getTheme } from '../services/themes'

const operation = operationsOf('cms', 'storefront')

export const getPublicSettings = operation({
  route: 'GET /settings/public',
  summary: 'The store’s name, languages, look and main menu',
  permission: 'public',
  input: nothing(),
  output: z.object({
    store_id: id(),
    store_code: z.string(),
    name: z.string(),
    contact_email: z.string().nullable(),
    country: z.string(),
    currency: z.string(),
    prices_include_tax: z.boolean(),
    language: language(),
    languages: z.array(language()),
    theme: z.object({
      preset: z.enum(PRESETS),
      announcement: z.string().nullable(),
      headline: z.string().nullable(),
      tagline: z.string().nullable(),
      hero_image: imageShape.nullable(),
    }),
    links: z.array(z.object({ label: z.string(), path: z.string() })),
  }),
  async handler(ctx) {
    const { store } = ctx
    const [theme, links] = await Promise.all([
      getTheme(ctx),
      gatherForDisplay(ctx, storefrontLinks, (find) => find(ctx)),
    ])
    return {
      store_id: store.id,
      store_code: store.code,
      name: store.name,
      contact_email: store.contactEmail,
      country: store.country,
      currency: store.currency,
      prices_include_tax: store.pricesIncludeTax,
      language: ctx.language,
      languages: store.storefrontLanguages,
      theme,
      links,
    }
  },
})

export * from './storefront-pages'
