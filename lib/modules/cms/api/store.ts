import { z } from 'zod'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { imageConfig } from '../config'
import { imageShape, imageUrl, presentImage } from '../images'
import { media } from '../schema'
import { addImage } from '../services/add-image'

const operation = operationsOf('cms', 'store')

export const uploadImage = operation({
  route: 'POST /images/upload',
  summary: 'Upload a picture, and optionally add it to a product',
  permission: 'media.manage',
  audit: 'image.uploaded',
  outsideTransaction: true,
  uploadLimitMb: () => imageConfig().MAX_SIZE_MB,
  input: z.object({
    file: z.file(),
    type: z.enum(media.kind.enumValues).default('product'),
    product_id: id().optional(),
  }),
  output: z.object({
    success: z.boolean(),
    image: imageShape.extend({
      urls: z.object({ original: z.string(), medium: z.string(), thumb: z.string() }),
      size_bytes: z.int(),
      dimensions: z.object({ width: z.int(), height: z.int() }),
    }),
  }),
  async handler(ctx, { file, type, product_id }) {
    const { MAX_SIZE_MB } = imageConfig()
    if (file.size > MAX_SIZE_MB * 1024 * 1024) throw bodyTooLarge({ limit_mb: MAX_SIZE_MB })
    const bytes = Buffer.from(await file.arrayBuffer())
    const image = await addImage(ctx, { bytes, fileName: file.name, kind: type, productId: product_id })
    return {
      success: true,
      image: {
        ...presentImage(image),
        urls: {
          original: imageUrl(image, 'original'),
          medium: imageUrl(image, 'large'),
          thumb: imageUrl(image, 'thumb'),
        },
        size_bytes: image.sizes.original.bytes,
        dimensions: { width: image.width, height: image.height },
      },
    }
  },
})
