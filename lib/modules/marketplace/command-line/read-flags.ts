import { z } from 'zod'
import { SetupError } from '@/lib/config/read-variables'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { CommandContext } from '@/lib/kernel/commands'
import { isField } from '../reading/fields'
import { KINDS } from '../reading/survey'

/** Reads `a=1,b=2`. A name may hold commas, as a column's can. */
const pairs = z
  .string()
  .regex(/^([^=]+=[^=,]*(,|$))+$/)
  .transform((text) =>
    Object.fromEntries(
      [...text.matchAll(/([^=]+)=([^=,]*),?/g)].map(([, name = '', value = '']) => [
        name.trim(),
        value.trim(),
      ]),
    ),
  )

const flagShape = z.object({
  store: z.string().toLowerCase().optional(),
  kind: z.enum(KINDS).default('products'),
  language: z.enum(LANGUAGES).optional(),
  decimal: z.enum(['.', ',']).optional(),
  map: pairs.default({}),
  rate: pairs
    .pipe(z.record(z.string().regex(/^[A-Z]{3}$/), z.coerce.number<string>().positive()))
    .default({}),
  'assume-stock': z.coerce.number().int().min(0).max(1_000_000).default(0),
})

const EXPECTED: Record<string, string> = {
  kind: KINDS.join(', '),
  language: LANGUAGES.join(', '),
  decimal: '"." or ","',
  map: '"Column=field,Other column=field", with nothing after = to ignore a column',
  rate: 'what a unit of each currency is in the store’s, such as USD=0.92',
  'assume-stock': 'a whole number',
}

export function readFlags(flags: CommandContext['flags']) {
  const { data, error } = flagShape.safeParse(flags)
  const wrong = String(error?.issues[0]?.path[0])
  if (!data) throw new SetupError(`--${wrong} takes ${EXPECTED[wrong]}.`)
  const unknown = Object.values(data.map).find((field) => field && !isField(data.kind, field))
  if (unknown)
    throw new SetupError(
      `--map: "${unknown}" is not a field of ${data.kind}; docs/import-formats.md lists them.`,
    )
  return {
    store: data.store,
    wishes: {
      kind: data.kind,
      dry_run: flags['dry-run'] === true,
      language: data.language,
      fetch_images: !flags['no-images'],
      assumed_stock: data['assume-stock'],
      mapping: Object.fromEntries(Object.entries(data.map).map(([column, field]) => [column, field || null])),
      decimal_marks: (data.decimal ? { '*': data.decimal } : {}) as Record<string, '.' | ','>,
      exchange_rates: data.rate,
    },
  }
}

export type Wishes = ReturnType<typeof readFlags>['wishes']
