import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'

/** The one exception to the prefix rule: operators know these as `IMAGE_…`. */
export const imageConfig = defineConfig(
  'image',
  z.object({
    MAX_SIZE_MB: wholeNumber(1, 100).default(10),
    MAX_DIMENSION: wholeNumber(800, 8000).default(2000),
    QUALITY: wholeNumber(1, 100).default(85),
  }),
)
