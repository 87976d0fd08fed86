import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'
import { definePlatformSetting } from '@/lib/kernel/settings'

export const config = defineConfig('downloads', z.object({ MAX_SIZE_MB: wholeNumber(1, 1000).default(50) }))

export const daysToDownload = definePlatformSetting('downloads', {
  key: 'days',
  type: 'integer',
  default: 30,
  min: 1,
  max: 3650,
})
