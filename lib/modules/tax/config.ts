import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { wholeNumber } from '@/lib/config/variable-types'

export const config = defineConfig(
  'tax',
  z.object({
    VIES_URL: z
      .url({ protocol: /^https?$/, error: 'give the address of the VIES REST API' })
      .default('https://ec.europa.eu/taxation_customs/vies/rest-api'),
    VIES_TIMEOUT_MS: wholeNumber(100, 60_000).default(6000),
  }),
)
