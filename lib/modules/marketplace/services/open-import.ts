import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { config } from '../config'
import { openFile } from '../reading/open-file'
import type { ImportQuestion } from '../shapes'
import type { Import } from './import-record'

export const fetchLimits = () => ({ limitMb: config().MAX_SIZE_MB, timeoutSeconds: 300 })

export const openImport = (
  ctx: StoreContext,
  path: string,
  { kind, options }: Import,
  language: Language = options.language,
) =>
  openFile(path, {
    kind,
    language,
    currency: ctx.store.currency,
    limitMb: config().MAX_SIZE_MB,
    mapping: options.mapping,
    decimalMarks: options.decimal_marks,
  })

/** What must be answered before a file can go in. */
export function questionsOf(
  ctx: StoreContext,
  { survey, options }: Pick<Import, 'survey' | 'options'>,
): ImportQuestion[] {
  const foreign =
    survey?.currencies.filter((code) => code !== ctx.store.currency && !options.exchange_rates[code]) ?? []
  return [
    ...(survey?.questions ?? []),
    ...foreign.map((currency) => ({ type: 'currency' as const, currency })),
  ]
}
