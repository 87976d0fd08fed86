import { z } from 'zod'
import { byId, id, language, listQuery, pageFields, sortBy, time } from '@/lib/operations/fields'
import { IMAGE_SIZES, imageShape } from './images'
import { media } from './schema'

const kind = z.enum(media.kind.enumValues)

export const libraryImageShape = imageShape.extend({
  type: kind,
  /** Has a key for each of the store's languages. */
  alt_texts: z.partialRecord(language(), z.string()),
  urls: z.object({ original: z.string(), medium: z.string(), thumb: z.string() }),
  size_bytes: z.int(),
  dimensions: z.object({ width: z.int(), height: z.int() }),
  sizes: z.record(
    z.enum(IMAGE_SIZES),
    z.object({ width: z.int(), height: z.int(), bytes: z.int(), ms: z.int() }),
  ),
  created_at: time(),
})

export type LibraryImage = z.output<typeof libraryImageShape>

export const uploadInput = z.object({
  file: z.file(),
  type: kind.default('product'),
  product_id: id().optional(),
})

export const uploadReply = z.object({ success: z.boolean(), image: libraryImageShape })

export const imageQuery = listQuery().extend({
  type: kind.optional(),
  sort: sortBy(['created_at', 'name'], '-created_at'),
})

export const imageList = z.object({ images: z.array(libraryImageShape), ...pageFields })

export type ImageList = z.output<typeof imageList>

export const altInput = byId().extend({
  alt_texts: z
    .partialRecord(language(), z.string().trim().max(250))
    .default({})
    .meta({ description: 'By language. An empty text is removed; a language left out is unchanged' }),
})

export const imageTotalsShape = z.object({
  images: z.int(),
  size_bytes: z.int(),
  waiting: z.int(),
  failed: z.int(),
})

export type ImageTotals = z.output<typeof imageTotalsShape>
