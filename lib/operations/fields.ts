import { z } from 'zod'
import { countryCode } from '@/lib/i18n/countries'
import { LANGUAGES } from '@/lib/i18n/languages'

// The building blocks of inputs and outputs. A custom `error` is a key under `validation` in the messages.

export const id = () => z.int().positive()

export const text = (max: number) => z.string().trim().min(1).max(max)

/** Left out, it is unchanged; null or empty, it is cleared. */
export const optionalText = (max: number) =>
  z
    .string()
    .trim()
    .max(max)
    .transform((value) => value || null)
    .nullish()

export const webAddress = (max: number) =>
  optionalText(max).refine((url) => !url || /^https?:\/\/\S+$/i.test(url), { error: 'url' })

/** Null or empty, it is cleared. */
export const optionalEmail = () =>
  z.union([z.literal('').transform(() => null), email()], { error: 'email' }).nullable()

export const email = () =>
  z.string().trim().toLowerCase().min(1).max(254).pipe(z.email()).meta({ format: 'email' })

/** A decimal amount. `toMinor` converts it once the currency is known. */
export const amount = () => z.number().min(0).max(99_999_999)

export const language = () => z.enum(LANGUAGES)

export const country = () =>
  text(60)
    .transform((value) => countryCode(value, LANGUAGES))
    .pipe(z.string({ error: 'country' }))
    .meta({ description: 'An ISO 3166-1 code such as LU, or the name of the country' })

export const time = () => z.iso.datetime()

/** With an offset, or without one for the store's own clocks: `toInstant` reads both. */
export const localTime = () =>
  z
    .string()
    .refine(
      (value) =>
        /^2\d{3}-/.test(value) && z.iso.datetime({ offset: true, local: true }).safeParse(value).success,
      { error: 'time' },
    )

export const nothing = () => z.object({})

export const byId = () => z.object({ id: id() })

export const confirmation = () => z.object({ message: z.string() })

export interface Paging {
  skip: number
  limit: number
}

export function listQuery(defaultLimit = 100) {
  return z.object({
    skip: z.int().min(0).max(1_000_000_000).default(0),
    limit: z.int().min(1).max(1000).default(defaultLimit),
    search: z.string().trim().max(200).optional(),
  })
}

/** `name` sorts upwards and `-name` downwards. */
export function sortBy<Key extends string>(keys: Key[], fallback: NoInfer<Key | `-${Key}`>) {
  return z.enum(keys.flatMap((key): string[] => [key, `-${key}`])).default(fallback)
}

/** The fields that every list has beside its items. */
export const pageFields = { total: z.int(), skip: z.int(), limit: z.int() }

export const pageOf = ({ skip, limit }: Paging, total: number) => ({ total, skip, limit })

export const day = () =>
  z.iso.date({ error: 'date' }).refine((date) => date >= '1900' && date < '3000', { error: 'date' })

/** Calendar days in the store's time zone, both included. */
export const period = () => ({ from: day().optional(), to: day().optional() })
