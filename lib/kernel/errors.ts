export type ErrorDetails = Record<string, unknown>

/** An expected failure. Its text is the message `errors.{code}`, filled in from `details`. */
export class AppError extends Error {
  override name = 'AppError'

  constructor(
    readonly code: string,
    readonly status: number,
    readonly details: ErrorDetails = {},
    /** The input field at which a form shows it. */
    readonly field?: string,
  ) {
    super(code)
  }
}

/** Matches by name, as the class may come from the other copy of the code in this process. */
export const isAppError = (error: unknown): error is AppError =>
  error instanceof Error && error.name === 'AppError'

export function defineError<Details extends ErrorDetails = never>(
  code: string,
  status: number,
  field?: string,
) {
  return (...[details]: [Details] extends [never] ? [] : [Details]) =>
    new AppError(code, status, details, field)
}

export interface FieldProblem {
  path: (string | number)[]
  /** A key under `validation` in the messages; the API shows it as `type`. */
  rule: string
  values?: Record<string, string | number>
}

export const invalidInput = defineError<{ problems: FieldProblem[] }>('VALIDATION_ERROR', 422)

/** For a rule that only a service can check. `path` is dotted: `variants.0.price`. */
export const invalidField = (path: string, rule: string, values?: FieldProblem['values']) =>
  invalidInput({ problems: [{ path: path.split('.'), rule, values }] })

export const invalidCredentials = defineError('INVALID_CREDENTIALS', 401)
export const userNotActive = defineError('USER_NOT_ACTIVE', 401)
export const invalidToken = defineError('INVALID_TOKEN', 401)
export const tokenExpired = defineError('TOKEN_EXPIRED', 401)
export const crossOriginWrite = defineError('CROSS_ORIGIN_REQUEST', 403)
export const insufficientPermissions = defineError<{ permission: string }>('INSUFFICIENT_PERMISSIONS', 403)
export const adminRequired = defineError('ADMIN_REQUIRED', 403)
export const moduleDisabled = defineError<{ module: string }>('MODULE_DISABLED', 403)
export const routeNotFound = defineError('NOT_FOUND', 404)
export const storeNotFound = defineError('STORE_NOT_FOUND', 404)
export const platformNotFound = defineError('PLATFORM_NOT_FOUND', 404)
export const concurrentChange = defineError('CONCURRENT_CHANGE', 409)
export const bodyTooLarge = defineError<{ limit_mb: number }>('PAYLOAD_TOO_LARGE', 413)
export const unsupportedBody = defineError<{ accepted: string }>('UNSUPPORTED_MEDIA_TYPE', 415)
export const rateLimitExceeded = defineError<{ retry_after: number }>('RATE_LIMIT_EXCEEDED', 429)
export const internalError = defineError('INTERNAL_SERVER_ERROR', 500)
export const externalServiceFailed = defineError('EXTERNAL_SERVICE_ERROR', 502)
export const underMaintenance = defineError('MAINTENANCE_MODE', 503)
export const databaseUnavailable = defineError('DATABASE_UNAVAILABLE', 503)
