import { z } from 'zod'
import { id, language, optionalText, pageFields, text, time } from '@/lib/operations/fields'
import { imageShape } from '../images'
import { STORE_PLACEHOLDERS } from './placeholders'

/** The storefront's API has a route of this name beside the pages. */
export const RESERVED_SLUG = 'navigation'

const slug = z
  .string()
  .trim()
  .toLowerCase()
  .max(80)
  .regex(/^([a-z0-9]+(-[a-z0-9]+)*)?$/, { error: 'page_slug' })
  .refine((value) => value !== RESERVED_SLUG, { error: 'page_slug_reserved' })
  .describe('Empty, it is made from the title')

const textChanges = z
  .object({
    title: z.string().trim().max(150),
    content: z.string().max(100_000).describe('HTML. What the editor cannot show is removed'),
    meta_description: optionalText(300),
    image_id: id().nullable().describe('On a store’s page: a picture shown whole, below the text'),
  })
  .partial()

/** The texts at the top level are those of the main language. */
export const pageChanges = textChanges
  .extend({
    slug,
    translations: z
      .partialRecord(language(), textChanges.nullable())
      .describe('A language left out is unchanged; one that is null or emptied is removed'),
    is_published: z.boolean(),
    show_in_header: z.boolean(),
    show_in_footer: z.boolean(),
    display_order: z.int().min(0).max(1_000_000),
  })
  .partial()

export const byKey = z.object({ key: text(100).describe('The page’s `key`, or its `id` if it has one') })

export const pageOrder = z.object({
  keys: z
    .array(text(100))
    .max(300)
    .refine((keys) => new Set(keys).size === keys.length, { error: 'repeated' })
    .describe('Pages that are left out follow, in the order that they had'),
})

export const navigationItem = z.object({
  slug: z.string(),
  title: z.string(),
  show_in_header: z.boolean(),
  show_in_footer: z.boolean(),
  display_order: z.int(),
})

export const publicPageShape = navigationItem.extend({
  content: z.string(),
  meta_description: z.string().nullable(),
  is_published: z.boolean(),
  language: language().describe('Of the text, which may be a fallback'),
  image: imageShape.nullable(),
})

export const pageSummary = navigationItem.extend({
  id: id().nullable().describe('Null for a default that was never touched'),
  key: z.string(),
  source: z.enum(['own', 'default', 'changed']),
  is_published: z.boolean(),
  languages: z.array(language()),
  updated_at: time().nullable(),
})

export const pageList = z.object({ content_pages: z.array(pageSummary), ...pageFields })

const textShape = z.object({
  title: z.string(),
  content: z.string(),
  meta_description: z.string().nullable(),
  image_id: id().nullable(),
})

export const pageShape = pageSummary.extend({
  ...textShape.shape,
  translations: z.partialRecord(language(), textShape),
  default_languages: z.array(language()).describe('Those in which the text still follows the default'),
})

export const detailsShape = z.partialRecord(z.enum(STORE_PLACEHOLDERS), z.string().nullable())

export type TextChanges = z.output<typeof textChanges>
export type PageChanges = z.output<typeof pageChanges>
export type PageInput = z.input<typeof pageChanges>
export type NavigationItem = z.output<typeof navigationItem>
export type PublicPage = z.output<typeof publicPageShape>
export type PageSummary = z.output<typeof pageSummary>
export type PageView = z.output<typeof pageShape>
