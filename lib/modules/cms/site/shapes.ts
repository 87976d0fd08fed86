import { z } from 'zod'
import { id, language, optionalText, time } from '@/lib/operations/fields'
import { navigationItem } from '../pages/shapes'
import { HOME_TEXT_NAMES, HOME_TEXTS, type HomeTextName } from './home-texts'

const textName = z.enum(HOME_TEXT_NAMES)

const textChanges = z.object(
  Object.fromEntries(HOME_TEXT_NAMES.map((name) => [name, optionalText(HOME_TEXTS[name])])) as Record<
    HomeTextName,
    ReturnType<typeof optionalText>
  >,
)

export const homePageChanges = z.object({
  texts: z
    .partialRecord(language(), textChanges)
    .default({})
    .describe('By language. A text left out is unchanged; an empty one goes back to the built-in wording'),
})

export const siteSummary = z.object({
  id: id(),
  name: z.string(),
  url: z.string(),
  logo_url: z.string().nullable(),
  accent_color: z.string().nullable(),
  support_email: z.string().nullable(),
})

export const homePageShape = z.object({
  platform_id: id(),
  name: z.string(),
  texts: z.partialRecord(language(), z.partialRecord(textName, z.string())),
  built_in: z.record(language(), z.record(textName, z.string())),
})

const link = z.object({
  label: z.string(),
  target: z.string().describe('A path below the site’s root, or `mailto:`'),
})

export const siteShape = siteSummary.omit({ id: true }).extend({
  texts: z.record(textName, z.string()),
  modules: z.array(z.string()).describe('Those that are on, which decide what the home page says'),
  takes_cards: z.boolean(),
  navigation: z.array(navigationItem),
  links: z.array(link),
  call_to_action: link
    .extend({ kind: z.enum(['signup', 'contact']) })
    .nullable()
    .describe('Null where a visitor has no way to get a shop or to ask for one'),
})

export const sitePaths = z.object({
  url: z.string(),
  paths: z.array(z.object({ path: z.string(), updated_at: time().nullable() })),
})

export type HomePageChanges = z.output<typeof homePageChanges>
export type HomePageView = z.output<typeof homePageShape>
export type SiteSummary = z.output<typeof siteSummary>
export type SiteView = z.output<typeof siteShape>
