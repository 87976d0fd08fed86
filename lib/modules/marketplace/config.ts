import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'

export const config = defineConfig(
  'marketplace',
  z.object({
    MAX_SIZE_MB: wholeNumber(1, 2000).default(200),
    /** Counted in variants, each of which may take a lock. */
    BATCH_SIZE: wholeNumber(1, 2000).default(1000),
  }),
)
