import { sql } from 'drizzle-orm'
import { integer, jsonb, pgView, text } from 'drizzle-orm/pg-core'
import { createdAt, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'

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

export const PRESETS = ['atelier', 'cellar', 'studio'] as const

export interface ThemeContent {
  announcement?: Translations<string>
  headline?: Translations<string>
  tagline?: Translations<string>
}

export const themes = storeTable(
  'themes',
  {
    preset: text({ enum: PRESETS }).notNull(),
    heroMediaId: reference(),
    content: jsonb().$type<ThemeContent>().notNull().default({}),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(), keys.belongsTo(table.heroMediaId, media, 'no action')],
)
