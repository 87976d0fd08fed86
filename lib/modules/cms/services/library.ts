import { and, eq, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { mediaNotFound } from '../errors'
import { imageUrl, presentImage } from '../images'
import { media } from '../schema'
import type { altInput, imageQuery, LibraryImage } from '../shapes'

export function presentLibraryImage(image: typeof media.$inferSelect, ctx: StoreContext): LibraryImage {
  const languages = [ctx.store.defaultLanguage, ...ctx.store.storefrontLanguages]
  return {
    ...presentImage(image, ctx),
    type: image.kind,
    alt_texts: { ...Object.fromEntries(languages.map((language) => [language, ''])), ...image.alt },
    urls: {
      original: imageUrl(image, 'original'),
      medium: imageUrl(image, 'large'),
      thumb: imageUrl(image, 'thumb'),
    },
    size_bytes: image.sizes.original.bytes,
    dimensions: { width: image.width, height: image.height },
    sizes: image.sizes,
    created_at: image.createdAt.toISOString(),
  }
}

const altTexts = sql`(select string_agg(value, ' ') from jsonb_each_text(${media.alt}))`

export async function listImages(ctx: StoreContext, query: z.output<typeof imageQuery>) {
  const where = and(
    query.type && eq(media.kind, query.type),
    matchesSearch(query.search, media.fileName, altTexts),
  )
  const [rows, total] = await Promise.all([
    ctx.db
      .select()
      .from(media)
      .where(where)
      // Ids rise with time, and are indexed.
      .orderBy(...ordering(query.sort, { name: media.fileName }, media.id))
      .offset(query.skip)
      .limit(query.limit),
    ctx.db.$count(media, where),
  ])
  return { images: rows.map((row) => presentLibraryImage(row, ctx)), ...pageOf(query, total) }
}

export async function getImage(ctx: StoreContext, { id }: { id: number }) {
  const [image] = await ctx.db.select().from(media).where(eq(media.id, id))
  if (!image) throw mediaNotFound()
  return presentLibraryImage(image, ctx)
}

/** What the audit log keeps of a picture. */
export async function imageSnapshot(ctx: StoreContext, input: { id: number }) {
  const { id, file_name, alt_texts } = await getImage(ctx, input)
  return { id, name: file_name, store_id: ctx.store.id, platform_id: ctx.platform.id, alt_texts }
}

export async function setAltTexts(ctx: StoreContext, { id, alt_texts }: z.output<typeof altInput>) {
  const changes = JSON.stringify(alt_texts, (_, text) => (text === '' ? null : text))
  const [image] = await ctx.db
    .update(media)
    .set({ alt: sql`jsonb_strip_nulls(${media.alt} || ${changes}::jsonb)` })
    .where(eq(media.id, id))
    .returning()
  if (!image) throw mediaNotFound()
  return presentLibraryImage(image, ctx)
}
