// Runs in the edge runtime too, so it reads the environment itself and imports nothing.

export interface OwnHosts {
  main: string
  /** Longest first, so that an own host below another one is not taken for a store. */
  all: string[]
}

const LOOPBACK = ['127.0.0.1', '[::1]']

/** Lower case, in punycode, without port or trailing dot. Null if it is no host name. */
export function normalizeHost(host: string): string | null {
  if (/[\s/\\@?#%]/.test(host)) return null
  try {
    const name = new URL(`http://${host}`).hostname.replace(/\.$/, '')
    return /^(\[[\da-f:]+\]|[a-z\d_-]+(\.[a-z\d_-]+)*)$/.test(name) && name.length <= 253 ? name : null
  } catch {
    return null
  }
}

export function ownHosts(env: Record<string, string | undefined> = process.env): OwnHosts {
  const vercel = env.VERCEL ? [env.VERCEL_URL, env.VERCEL_BRANCH_URL, env.VERCEL_PROJECT_PRODUCTION_URL] : []
  const main = normalizeHost(env.MAIN_DOMAIN?.trim() ?? '') ?? 'localhost'
  const others = [...(env.PLATFORM_DOMAINS ?? '').split(/[\s,]+/), ...vercel].flatMap(
    (host) => normalizeHost(host ?? '') ?? [],
  )
  return { main, all: [main, ...others, ...LOOPBACK].sort((a, b) => b.length - a.length) }
}

/** An address has no subdomains, and Vercel gives a deployment none: stores there use path mode. */
export const hasSubdomains = (host: string) => !/^[\d.]+$|^\[|\.vercel\.app$/.test(host)
