import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'

export const config = defineConfig(
  'cart',
  z.object({ MAX_LINES: wholeNumber(1, 500).default(100), KEEP_DAYS: wholeNumber(1, 365).default(60) }),
)
