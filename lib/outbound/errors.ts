import { defineError, isAppError } from '@/lib/kernel/errors'

// These name the host at most: an address's password, path and query may all be secrets.

export const addressNotAllowed = defineError<{ cause: 'not_web' } | { cause: 'not_public'; host: string }>(
  'ADDRESS_NOT_ALLOWED',
  422,
)

export type Failure =
  | { cause: 'status'; status: number }
  | { cause: 'timeout' | 'dns' | 'connection' | 'cut_short' | 'certificate' | 'redirects' | 'encoding' }

export const addressUnreachable = defineError<Failure & { host: string }>('ADDRESS_UNREACHABLE', 502)

/** Whether trying again later may help. */
export function isTemporary(error: unknown): boolean {
  if (!isAppError(error) || error.code !== 'ADDRESS_UNREACHABLE') return false
  const failure = error.details as Failure
  if (failure.cause === 'status') return failure.status >= 500 || [408, 429].includes(failure.status)
  return ['timeout', 'dns', 'connection', 'cut_short'].includes(failure.cause)
}

/** For what Node's sockets and decoders throw. */
export function failureOf(error: unknown, stage: 'request' | 'body'): Failure {
  const { code = '', syscall } = error as NodeJS.ErrnoException
  if (syscall === 'getaddrinfo') return { cause: 'dns' }
  if (/CERT|SSL|TLS|UNABLE_TO_|^EPROTO$/.test(code)) return { cause: 'certificate' }
  if (/^(Z_(?!BUF_ERROR)|ERR__ERROR_)/.test(code)) return { cause: 'encoding' }
  return { cause: stage === 'body' ? 'cut_short' : 'connection' }
}
