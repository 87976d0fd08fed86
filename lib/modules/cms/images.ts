import { z } from 'zod'
import { inLanguage, type Translations } from '@/lib/i18n/languages'
import { id } from '@/lib/operations/fields'
import { publicFileUrl } from '@/lib/storage/public-files'
import type { ImageSize } from './schema'

export interface StoredImage {
  id: number
  storeId: number
  hash: string
  fileName: string
  width: number
  height: number
  alt: Translations<string>
}

/** What a picture's files are named after. */
export type ImageName = Pick<StoredImage, 'hash' | 'storeId'>

/** The longest side of each size that derives from the original. */
export const SMALLER_SIZES = { large: 800, medium: 300, thumb: 200, small: 150 } as const

export type SmallerSize = keyof typeof SMALLER_SIZES

export const IMAGE_SIZES = ['original', 'large', 'medium', 'thumb', 'small'] as const satisfies ImageSize[]

/** The size whose address an order keeps, and which therefore outlives its picture. */
export const ORDER_SIZE = 'medium' satisfies ImageSize

export const IMAGE_FOLDER = 'public/images'

/** Sharded over two levels, so that no folder grows large. */
export const imageKey = ({ hash, storeId }: ImageName, size: ImageSize) =>
  `${IMAGE_FOLDER}/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}-${storeId}-${size}.webp`

/** The reverse of `imageKey`. */
export function readImageKey(key: string): (ImageName & { size: ImageSize }) | undefined {
  const [, hash, store] = /\/([0-9a-f]{32})-(\d{1,15})-\w+\.webp$/.exec(key) ?? []
  if (!hash) return undefined
  const name = { hash, storeId: Number(store) }
  const size = IMAGE_SIZES.find((size) => imageKey(name, size) === key)
  return size && { ...name, size }
}

export const imageUrl = (image: ImageName, size: ImageSize) => publicFileUrl(imageKey(image, size))

interface Pictured {
  /** The chosen variant's own picture. */
  variantImage?: StoredImage | null
  /** The product's pictures, the primary one first. */
  images: StoredImage[]
  /** A picture elsewhere, as a feed names it. */
  externalUrl?: string | null
}

/** The one picture that stands for a product. With none, `Thumbnail` and `ShopImage` show a placeholder. */
export function productImageUrl(
  { variantImage, images, externalUrl }: Pictured,
  size: ImageSize = ORDER_SIZE,
) {
  const image = variantImage ?? images[0]
  if (image) return imageUrl(image, size)
  return externalUrl && /^https?:\/\//i.test(externalUrl) ? externalUrl : null
}

export const imageShape = z.object({
  id: id(),
  file_name: z.string(),
  file_url: z.string(),
  alt: z.string().nullable(),
  width: z.int(),
  height: z.int(),
  thumbnails: z.object({ small: z.string(), medium: z.string(), large: z.string() }),
})

export type ImageView = z.output<typeof imageShape>

/** Without `ctx`, the alt text is in whichever language it has. */
export const presentImage = (image: StoredImage, ctx?: Parameters<typeof inLanguage>[1]): ImageView => ({
  id: image.id,
  file_name: image.fileName,
  file_url: imageUrl(image, 'original'),
  alt: (ctx ? inLanguage(image.alt, ctx) : Object.values(image.alt)[0]) ?? null,
  width: image.width,
  height: image.height,
  thumbnails: {
    small: imageUrl(image, 'small'),
    medium: imageUrl(image, 'medium'),
    large: imageUrl(image, 'large'),
  },
})
