import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { parseSmtpUrl, SMTP_URL_ADVICE } from './smtp-url'

/** Not prefixed with the module's code, as operators know it as `SMTP_URL`. */
export const smtpConfig = defineConfig(
  'smtp',
  z.object({ URL: z.string().refine(parseSmtpUrl, { error: SMTP_URL_ADVICE }).optional() }),
)
