import type { Language } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import {
  type AppError,
  concurrentChange,
  databaseUnavailable,
  type ErrorDetails,
  externalServiceFailed,
  type FieldProblem,
  internalError,
  isAppError,
  storeNotFound,
} from '@/lib/kernel/errors'
import type { Logger } from '@/lib/log/logger'
import { isStorageError } from '@/lib/storage/files'

export interface ErrorReply {
  error_code: string
  message: string
  status_code: number
  details: ErrorDetails
}

/** The driver's and PostgreSQL's codes for a database that is away. */
const DATABASE_AWAY = /^(ECONNREFUSED|ECONNRESET|CONNECT_TIMEOUT|CONNECTION_\w+|57P0[123]|08...|53300)$/

const DEADLOCK = '40P01'

function asAppError(error: unknown, log: Logger): AppError {
  if (isAppError(error)) return error
  const { code, cause } = (error ?? {}) as {
    code?: string
    cause?: { code?: string; constraint_name?: string }
  }
  // The store was deleted while this call was writing to it.
  if (cause?.code === '23503' && cause.constraint_name?.includes('_store_id_stores_')) return storeNotFound()
  // The same for a customer who was erased.
  if (cause?.code === '23503' && cause.constraint_name?.endsWith('_customer_id_fk')) return concurrentChange()
  log.error({ error }, 'request failed')
  if (isStorageError(error)) return externalServiceFailed()
  if (cause?.code === DEADLOCK) return concurrentChange()
  return DATABASE_AWAY.test(cause?.code ?? code ?? '') ? databaseUnavailable() : internalError()
}

/**
 * The one place where a thrown error becomes an API reply and a form's field errors. Anything
 * unexpected is logged and shown as our fault, with no detail.
 */
export function describeError(
  thrown: unknown,
  { language, log }: { language: Language; log: Logger },
  locate: (field: string) => 'path' | 'query' | 'body' = () => 'body',
): { reply: ErrorReply; fields: Record<string, string> } {
  const error = asAppError(thrown, log)
  const message = translate(language, `errors.${error.code}`, error.details)
  const reply = { error_code: error.code, message, status_code: error.status, details: error.details }
  if (error.code !== 'VALIDATION_ERROR')
    return { reply, fields: error.field ? { [error.field]: message } : {} }

  const problems = (error.details.problems as FieldProblem[]).map(({ path, rule, values }) => ({
    path,
    rule,
    text: translate(language, `validation.${rule}`, values),
  }))
  const validation_errors = problems.map(({ path, rule, text }) => ({
    loc: [locate(String(path[0])), ...path],
    msg: text,
    type: rule,
  }))
  return {
    reply: { ...reply, details: { validation_errors } },
    // Reversed, so that of several problems at one field the first is shown.
    fields: Object.fromEntries(problems.toReversed().map(({ path, text }) => [path.join('.'), text])),
  }
}
