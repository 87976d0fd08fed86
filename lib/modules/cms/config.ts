import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { commaList, wholeNumber } from '@/lib/config/variable-types'

export const IMAGE_TYPES = ['jpeg', 'png', 'gif', 'webp', 'avif', 'heic'] as const

export type ImageType = (typeof IMAGE_TYPES)[number]

/** `jpg` and `image/jpeg` mean `jpeg` too. */
const imageType = z
  .string()
  .toLowerCase()
  .transform((name) =>
    name
      .replace(/^(image\/|\.)/, '')
      .replace('jpg', 'jpeg')
      .replace('heif', 'heic'),
  )
  .pipe(z.enum(IMAGE_TYPES, { error: `choose among ${IMAGE_TYPES.join(', ')}` }))

/** The one exception to the prefix rule: operators know these as `IMAGE_…`. */
export const imageConfig = defineConfig(
  'image',
  z.object({
    MAX_SIZE_MB: wholeNumber(1, 100).default(10),
    MAX_DIMENSION: wholeNumber(800, 8000).default(2000),
    QUALITY: wholeNumber(1, 100).default(85),
    ALLOWED_TYPES: commaList(imageType).transform((types) => (types.length > 0 ? types : [...IMAGE_TYPES])),
  }),
)
