import { z } from 'zod'
import { id } from '@/lib/operations/fields'
import { publicFileUrl } from '@/lib/storage/serve-public-file'
import type { ImageSize } from './schema'

export interface StoredImage {
  id: number
  storeId: number
  hash: string
  fileName: string
  width: number
  height: number
}

/** Sharded over two levels, so that no folder grows large. */
export const imageKey = ({ hash, storeId }: Pick<StoredImage, 'hash' | 'storeId'>, size: ImageSize) =>
  `public/images/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}-${storeId}-${size}.webp`

export const imageUrl = (image: StoredImage, size: ImageSize) => publicFileUrl(imageKey(image, size))

export const imageShape = z.object({
  id: id(),
  file_name: z.string(),
  file_url: z.string(),
  width: z.int(),
  height: z.int(),
  thumbnails: z.object({ small: z.string(), medium: z.string(), large: z.string() }),
})

export type ImageView = z.output<typeof imageShape>

export const presentImage = (image: StoredImage): ImageView => ({
  id: image.id,
  file_name: image.fileName,
  file_url: imageUrl(image, 'original'),
  width: image.width,
  height: image.height,
  thumbnails: {
    small: imageUrl(image, 'small'),
    medium: imageUrl(image, 'medium'),
    large: imageUrl(image, 'large'),
  },
})
