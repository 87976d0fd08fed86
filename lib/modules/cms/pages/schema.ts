import { boolean, integer, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { id, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'
import { platforms } from '@/lib/modules/tenancy/schema'
import type { HomeTexts } from '../site/home-texts'

export interface PageText {
  title: string
  /** Cleaned HTML. */
  content: string
  metaDescription: string | null
  /** A picture of the store's library. One that has been deleted is simply not shown. */
  imageId: number | null
}

/** A page of its own or, with `defaultKey`, the changes to a default. What is null follows that default. */
const pageColumns = () => ({
  defaultKey: text(),
  slug: text(),
  formerSlugs: text().array().notNull().default([]),
  /** A language that is left out follows the default; one that is null has no text. */
  texts: jsonb().$type<Translations<PageText | null>>().notNull().default({}),
  isPublished: boolean(),
  showInHeader: boolean(),
  showInFooter: boolean(),
  displayOrder: integer(),
  ...timestamps(),
})

export const contentPages = storeTable('content_pages', pageColumns(), (table, keys) => [
  keys.unique(table.defaultKey),
])

/** `defaults` are what a platform's stores start with; `site` are the pages of its own site. */
export const PLATFORM_PAGE_KINDS = ['site', 'defaults'] as const

export type PlatformPageKind = (typeof PLATFORM_PAGE_KINDS)[number]

const platformId = () =>
  reference()
    .notNull()
    .references(() => platforms.id, { onDelete: 'cascade' })

export const platformPages = pgTable(
  'platform_pages',
  {
    id: id().primaryKey(),
    platformId: platformId(),
    kind: text({ enum: PLATFORM_PAGE_KINDS }).notNull(),
    ...pageColumns(),
  },
  (table) => [uniqueIndex('platform_pages_default_key').on(table.platformId, table.kind, table.defaultKey)],
)

export const platformHomePages = pgTable('platform_home_pages', {
  platformId: platformId().primaryKey(),
  texts: jsonb().$type<Translations<Partial<HomeTexts>>>().notNull(),
  ...timestamps(),
})

export type PageRow = Omit<typeof contentPages.$inferSelect, 'storeId' | 'createdAt'>
