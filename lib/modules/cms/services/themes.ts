import { inArray } from 'drizzle-orm'
import type { Translations } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { type ImageView, presentImage } from '../images'
import { media, themes } from '../schema'
import { DEFAULT_LIMITS, NETWORK_CODES, SOCIAL_NETWORKS } from '../theme/presets'
import type { Section, ShownSection, ShownTheme, Theme } from '../theme/shapes'
import { shownText } from '../theme/shown-text'

/** A store's theme until it changes something. */
export const FIRST_THEME: Theme = {
  preset: 'atelier',
  colors: {},
  fonts: {},
  logo_id: null,
  favicon_id: null,
  tagline: {},
  announcement: { text: {} },
  social_links: {},
  sections: [
    { type: 'hero' },
    { type: 'featured_products', source: 'featured' },
    { type: 'categories' },
    { type: 'featured_products', source: 'newest' },
  ],
}

/** Each place in a theme that names a picture, by its path in the input. */
export const pictureFields = ({ logo_id, favicon_id, sections = [] }: Partial<Theme>) =>
  [
    { field: 'logo_id', id: logo_id },
    { field: 'favicon_id', id: favicon_id },
    ...sections.map((section, at) => ({
      field: `sections.${at}.image_id`,
      id: 'image_id' in section ? section.image_id : null,
    })),
  ].flatMap(({ field, id }) => (id ? { field, id } : []))

/** Those of a theme's pictures that exist. */
export async function picturesOf(ctx: StoreContext, theme: Partial<Theme>): Promise<Map<number, ImageView>> {
  const ids = pictureFields(theme).map(({ id }) => id)
  const rows = ids.length > 0 ? await ctx.db.select().from(media).where(inArray(media.id, ids)) : []
  return new Map(rows.map((row) => [row.id, presentImage(row, ctx)]))
}

/** The store's look in `ctx.language`. */
export async function showTheme(
  ctx: StoreContext,
  stage: 'published' | 'draft' = 'published',
): Promise<ShownTheme> {
  const [{ theme } = { theme: FIRST_THEME }] = await ctx.db.select({ theme: themes[stage] }).from(themes)
  const pictures = await picturesOf(ctx, theme)
  const picture = (id?: number | null) => (id && pictures.get(id)) || null
  const text = (texts?: Translations<string>) => shownText(texts, ctx) ?? null

  function show(section: Section): ShownSection {
    const { type } = section
    const heading = text(section.heading)
    if (type === 'categories') return { type, heading, limit: section.limit ?? DEFAULT_LIMITS[type] }
    if (type === 'featured_products') {
      const { source = 'featured', category_id = null, limit = DEFAULT_LIMITS[type] } = section
      return { type, heading, source, category_id, limit }
    }
    if (type === 'faq') {
      const items = section.items.map((item) => ({
        question: text(item.question) ?? '',
        answer: text(item.answer) ?? '',
      }))
      return { type, heading, items: items.filter(({ question, answer }) => question && answer) }
    }
    const story = {
      heading,
      text: text(section.text),
      image: picture(section.image_id),
      button_label: text(section.button_label),
      link: section.link ?? null,
    }
    return type === 'hero' ? { type, ...story } : { type, ...story, image_side: section.image_side ?? 'left' }
  }

  return {
    preset: theme.preset,
    colors: theme.colors,
    fonts: theme.fonts,
    logo: picture(theme.logo_id),
    favicon: picture(theme.favicon_id),
    tagline: text(theme.tagline) ?? ctx.store.description,
    announcement: text(theme.announcement.text),
    announcement_link: theme.announcement.link ?? null,
    social_links: NETWORK_CODES.flatMap((code) => {
      const url = theme.social_links[code]
      return url ? { name: SOCIAL_NETWORKS[code], url } : []
    }),
    sections: theme.sections.filter(({ hidden }) => !hidden).map(show),
  }
}
