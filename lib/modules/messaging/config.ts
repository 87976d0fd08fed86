import { z } from 'zod'
import type { ModuleConfig } from '@/lib/config/module-config'
import { readVariables } from '@/lib/config/read-variables'
import { parseSmtpUrl, SMTP_URL_ADVICE } from './smtp-url'

const schema = z.object({ SMTP_URL: z.string().refine(parseSmtpUrl, { error: SMTP_URL_ADVICE }).optional() })

/** Read by its whole name, with no prefix: that name is how an error knows to leave out the value, and its password. */
export const smtpConfig: ModuleConfig<z.output<typeof schema>> = Object.assign(
  () => readVariables(schema, process.env),
  { variables: Object.keys(schema.shape) },
)
