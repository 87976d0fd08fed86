import { z } from 'zod'
import { id, language, time } from '@/lib/operations/fields'
import { imageShape } from '../images'
import { FONT_CODES, MAX_QUESTIONS, MAX_SECTIONS, NETWORK_CODES, PRESETS } from './presets'
import { HEX_COLOR } from './theme-style'

// A theme is stored as it is given here. It holds plain text, colours, ids and addresses, and never markup.

const texts = (max: number) => z.partialRecord(language(), z.string().trim().max(max))

const color = z.string().trim().regex(HEX_COLOR, { error: 'theme_color' }).nullish()

const font = z.enum(FONT_CODES).nullish()

const isWebAddress = (address: string) => /^https?:\/\/[^\s/]\S*$/i.test(address) && URL.canParse(address)

const link = z
  .string()
  .trim()
  .max(500)
  .refine((to) => /^\/(?!\/)[^\s\\]*$/.test(to) || isWebAddress(to), { error: 'theme_link' })
  .nullish()
  .describe('A path from the shop’s root, such as `/products`, or a web address')

const section = <Type extends string>(type: Type) => ({
  type: z.literal(type),
  hidden: z.boolean().optional(),
  heading: texts(120).optional(),
})

const story = {
  text: texts(1500).optional(),
  image_id: id().nullish(),
  button_label: texts(40).optional(),
  link,
}

const limit = z.int().min(1).max(12).optional()

const sectionShape = z.discriminatedUnion('type', [
  z.object({ ...section('hero'), ...story }),
  z.object({
    ...section('featured_products'),
    source: z.enum(['featured', 'newest']).optional(),
    category_id: id().nullish(),
    limit,
  }),
  z.object({ ...section('categories'), limit }),
  z.object({ ...section('text_with_image'), ...story, image_side: z.enum(['left', 'right']).optional() }),
  z.object({
    ...section('faq'),
    items: z.array(z.object({ question: texts(200), answer: texts(2000) })).max(MAX_QUESTIONS),
  }),
])

export const themeShape = z.object({
  preset: z.enum(PRESETS),
  colors: z
    .object({ background: color, text: color, accent: color })
    .describe('As `#rrggbb`. One that is left out is the preset’s'),
  fonts: z.object({ heading: font, body: font }),
  logo_id: id().nullable(),
  favicon_id: id().nullable(),
  tagline: texts(300),
  announcement: z.object({ text: texts(160), link }),
  social_links: z.partialRecord(
    z.enum(NETWORK_CODES),
    z.string().trim().max(300).refine(isWebAddress, { error: 'url' }),
  ),
  sections: z.array(sectionShape).max(MAX_SECTIONS).describe('The home page, from top to bottom'),
})

export type Theme = z.output<typeof themeShape>
export type Section = Theme['sections'][number]

export const versionInput = z.object({
  version: z.int().optional().describe('The version that was read. If another has been saved since: 409'),
})

export const themeChanges = themeShape.partial().extend(versionInput.shape)

export const linkShape = z.object({ label: z.string(), path: z.string() })

export const draftShape = themeShape.extend({
  version: z.int(),
  is_published: z.boolean().describe('False while the draft differs from what shoppers see'),
  published_at: time().nullable(),
  images: z.array(imageShape).describe('The pictures that it names'),
  warnings: z.array(z.object({ color: z.enum(['text', 'accent']), ratio: z.number() })),
})

export type Draft = z.output<typeof draftShape>

export const choicesShape = z.object({
  categories: z
    .array(linkShape.extend({ id: id() }))
    .nullable()
    .describe('Null where there is no catalogue'),
  links: z.array(linkShape),
})

export type ThemeChoices = z.output<typeof choicesShape>

const shownText = z.string().nullable()

const shownStory = {
  heading: shownText,
  text: shownText,
  image: imageShape.nullable(),
  button_label: shownText,
  link: shownText,
}

const shownSection = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hero'), ...shownStory }),
  z.object({
    type: z.literal('featured_products'),
    heading: shownText,
    source: z.enum(['featured', 'newest']),
    category_id: id().nullable(),
    limit: z.int(),
  }),
  z.object({ type: z.literal('categories'), heading: shownText, limit: z.int() }),
  z.object({ type: z.literal('text_with_image'), ...shownStory, image_side: z.enum(['left', 'right']) }),
  z.object({
    type: z.literal('faq'),
    heading: shownText,
    items: z.array(z.object({ question: z.string(), answer: z.string() })),
  }),
])

/** As shoppers get it: in one language, with its pictures, and without hidden sections. */
export const shownThemeShape = themeShape.pick({ preset: true, colors: true, fonts: true }).extend({
  logo: imageShape.nullable(),
  favicon: imageShape.nullable(),
  tagline: shownText,
  announcement: shownText,
  announcement_link: shownText,
  social_links: z.array(z.object({ name: z.string(), url: z.string() })),
  sections: z.array(shownSection),
})

export type ShownTheme = z.output<typeof shownThemeShape>
export type ShownSection<Type = Section['type']> = Extract<ShownTheme['sections'][number], { type: Type }>
