import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'
import { definePlatformSetting } from '@/lib/kernel/settings'

export const config = defineConfig('cart', z.object({ KEEP_DAYS: wholeNumber(1, 365).default(60) }))

export const maxLines = definePlatformSetting('cart', {
  key: 'max_lines',
  type: 'integer',
  default: 100,
  min: 1,
  max: 500,
})
