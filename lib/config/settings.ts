import { isIP } from 'node:net'
import { z } from 'zod'
import { DEFAULT_CDN_TTL_SECONDS } from '@/lib/http/caching'
import { normalizeHost } from '@/lib/routing/hosts'
import { readVariables, type Variables } from './read-variables'
import { commaList, flag, wholeNumber } from './variable-types'

const domain = z
  .string()
  .refine((text) => !/[/:@]/.test(text) && normalizeHost(text) !== null, {
    error: 'give a bare host name such as shops.example.com, with no scheme, port or path',
  })
  .transform((text) => normalizeHost(text) ?? text)

const network = z.string().refine(
  (text) => {
    const [address = '', bits = '0'] = text.split('/')
    const family = isIP(address)
    return family !== 0 && /^\d+$/.test(bits) && Number(bits) <= (family === 4 ? 32 : 128)
  },
  { error: 'list addresses or ranges, such as 127.0.0.1,10.0.0.0/8' },
)

/** As a URL would write it, so that the two can be compared. */
const hostAndPort = z.string().transform((text, check) => {
  const [, host, port] = /^(\[[\da-f:.]+\]|[^/:@?#*\\[\]]+)(?::(\d{1,5}))?$/i.exec(text) ?? []
  if (host && URL.canParse(`http://${text}`))
    return { host: new URL(`http://${host}`).hostname, port: port ? Number(port) : undefined }
  check.addIssue('list hosts, with or without a port, such as erp.internal,10.0.0.5:8080,[::1]:9000')
  return z.NEVER
})

const positive = 'set it to a number above 0'

export const settingsSchema = z
  .object({
    PORT: wholeNumber(1, 65535).default(3000),
    HOST: z
      .string()
      .refine((text) => text === 'localhost' || isIP(text) !== 0, {
        error: 'give the address to listen on, such as 127.0.0.1 or 0.0.0.0',
      })
      .default('127.0.0.1'),
    DATA_DIR: z.string().default('.data'),
    DATABASE_URL: z
      .url({ protocol: /^postgres(ql)?$/, error: 'write it as postgres://user:password@host:5432/database' })
      .optional(),
    DATABASE_PREPARE: flag().default(true),
    DATABASE_POOL_SIZE: wholeNumber(2, 500).default(10),
    MAIN_DOMAIN: domain.default('localhost'),
    PLATFORM_DOMAINS: commaList(domain),
    STOA_SECRET: z
      .string()
      .min(32, { error: 'use at least 32 characters, for example from `openssl rand -hex 32`' })
      .optional(),
    STOA_PREVIOUS_SECRETS: commaList(z.string()),
    AUTH_STATE_SECRET: z.string().min(32, { error: 'use at least 32 characters' }).optional(),
    ADMIN_EMAIL: z.email({ error: 'give an email address such as you@example.com' }).optional(),
    ADMIN_PASSWORD: z.string().min(8, { error: 'use at least 8 characters' }).max(200).optional(),
    DEMO: flag().optional(),
    JWT_EXPIRE_MINUTES: wholeNumber(1, 43_200).default(30),
    RATE_LIMIT_FACTOR: z.coerce.number({ error: positive }).positive({ error: positive }).default(1),
    PAGE_CACHE_MB: wholeNumber(0, 65_536).default(64),
    CDN_TTL_SECONDS: wholeNumber(0, 86_400).default(DEFAULT_CDN_TTL_SECONDS),
    TRUSTED_PROXIES: commaList(network),
    OUTBOUND_ALLOW_HOSTS: commaList(hostAndPort),
    CLOUDFLARE_ENABLED: flag().default(false),
    LOG_LEVEL: z
      .enum(['debug', 'info', 'warn', 'error', 'silent'], {
        error: 'choose debug, info, warn, error or silent',
      })
      .default('info'),
  })
  .refine((values) => !values.DATABASE_URL || values.STOA_SECRET, {
    path: ['STOA_SECRET'],
    error: 'with DATABASE_URL it must be set, for example to the output of `openssl rand -hex 32`',
  })

export type Settings = z.output<typeof settingsSchema>

let current: Settings | undefined

export function settings(): Settings {
  current ??= readVariables(settingsSchema, process.env)
  return current
}

/** Sets variables for this process and its children, as the embedded database does once it has a port. */
export function overrideSettings(values: Variables): void {
  Object.assign(process.env, values)
  current = undefined
}
