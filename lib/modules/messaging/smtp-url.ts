const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/

export const SMTP_URL_ADVICE =
  'write it as smtps://user:password@host or smtp://user:password@host:587, with special characters percent-encoded'

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

/**
 * The connection that an address describes, or nothing if it is malformed. nodemailer's own parser is not used, as it
 * takes any option from the query, including the path of a program to run.
 */
export function parseSmtpUrl(address: string) {
  if (!/^smtps?:\/\//i.test(address) || !URL.canParse(address)) return undefined
  const url = new URL(address)
  const host = url.hostname.toLowerCase().replace(/^\[|\]$/g, '')
  const [user, pass] = [decoded(url.username), decoded(url.password)]
  const secure = url.protocol === 'smtps:'
  const tlsIsOff = !secure && url.search === '?tls=off'
  const hasExtras = url.pathname.length > 1 || url.hash || (url.search && !tlsIsOff)
  if (!host || hasExtras || user === undefined || pass === undefined) return undefined

  const ignoreTLS = tlsIsOff || LOOPBACK.test(host)
  return {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    ignoreTLS,
    // Otherwise someone on the way could strip STARTTLS from the greeting, and read the password.
    requireTLS: Boolean(user) && !ignoreTLS,
    auth: user ? { user, pass } : undefined,
  }
}

export type SmtpServer = NonNullable<ReturnType<typeof parseSmtpUrl>>
