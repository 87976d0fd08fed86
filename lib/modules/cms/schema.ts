import { sql } from 'drizzle-orm'
import { integer, jsonb, pgView, text } from 'drizzle-orm/pg-core'
import { createdAt, instant, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'
import type { Theme } from './theme/shapes'

export * from './pages/schema'

export type ImageSize = 'original' | 'large' | 'medium' | 'thumb' | 'small'

export interface StoredSize {
  width: number
  height: number
  bytes: number
  /** How long it took to make. */
  ms: number
}

export const media = storeTable(
  'media',
  {
    kind: text({ enum: ['product', 'category', 'banner'] }).notNull(),
    /** Of the uploaded bytes; the files are named after it. */
    hash: text().notNull(),
    fileName: text().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    sizes: jsonb().$type<Record<ImageSize, StoredSize>>().notNull(),
    alt: jsonb().$type<Translations<string>>().notNull().default({}),
    /** Set while a job has still to make its sizes anew, or if it could not. */
    regeneration: text({ enum: ['waiting', 'failed'] }),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.hash),
    keys.index(table.regeneration, table.id).where(sql`regeneration is not null`),
  ],
)

/** For other modules to join: `image` is a `StoredImage`. */
export const mediaImages = pgView('media_images', { storeId: reference(), id: reference(), image: jsonb() })
  .with({ securityInvoker: true })
  .as(
    sql`select store_id, id, json_build_object('id', id, 'storeId', store_id, 'hash', hash, 'fileName', file_name,
      'width', width, 'height', height, 'alt', alt) as image from media`,
  )

/** At most one row for a store, and none until it changes something. Its pictures may have been deleted since. */
export const themes = storeTable(
  'themes',
  {
    published: jsonb().$type<Theme>().notNull(),
    draft: jsonb().$type<Theme>().notNull(),
    /** Counts changes to the draft, so that an edit of an older one can be refused. */
    version: integer().notNull().default(0),
    publishedAt: instant(),
    ...timestamps(),
  },
  (_table, keys) => [keys.unique()],
)
