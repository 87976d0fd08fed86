import { z } from 'zod'
import { config } from '../config'
import type { VercelState } from '../shapes'

const TIMEOUT_MS = 15_000

const projectDomain = z.object({
  verified: z.boolean(),
  verification: z.array(z.object({ type: z.string(), domain: z.string(), value: z.string() })).nullish(),
})

const refusal = z.object({ error: z.object({ message: z.string() }) })

interface Reply {
  ok: boolean
  status: number
  body: unknown
}

export class VercelError extends Error {
  override name = 'VercelError'
  /** Vercel's own words, if it gave any. */
  readonly reason: string | null
  /** Vercel objects to the domain itself, so asking again at once will not help. */
  readonly isFinal: boolean

  constructor({ status, body }: Reply) {
    const reason = refusal.safeParse(body).data?.error.message.slice(0, 500) ?? null
    super(`Vercel answered ${status}: ${reason ?? 'no reason given'}`)
    this.reason = reason
    this.isFinal = status === 400 || status === 409
  }
}

async function send(method: string, version: string, path: string, body?: object): Promise<Reply> {
  const { VERCEL_API_URL, VERCEL_TOKEN, VERCEL_PROJECT_ID = '', VERCEL_TEAM_ID } = config()
  const project = `${VERCEL_API_URL.replace(/\/$/, '')}/${version}/projects/${encodeURIComponent(VERCEL_PROJECT_ID)}`
  const url = new URL(`${project}/domains${path}`)
  if (VERCEL_TEAM_ID) url.searchParams.set('teamId', VERCEL_TEAM_ID)
  const response = await fetch(url, {
    method,
    headers: { authorization: `Bearer ${VERCEL_TOKEN}`, ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  return { ok: response.ok, status: response.status, body: await response.json().catch(() => undefined) }
}

function domainIn(reply: Reply) {
  if (!reply.ok) throw new VercelError(reply)
  return projectDomain.parse(reply.body)
}

/** Vercel refuses to add a domain that the project has, so this looks first. */
async function findOrAdd(domain: string) {
  const found = await send('GET', 'v9', `/${domain}`)
  if (found.status !== 404) return domainIn(found)
  const added = await send('POST', 'v10', '', { name: domain })
  if (added.ok) return domainIn(added)
  // Another run may have added it in between.
  const again = await send('GET', 'v9', `/${domain}`)
  return domainIn(again.ok ? again : added)
}

/** Puts a domain on the project, and has Vercel look at its own challenge if it set one. */
export async function addToVercel(domain: string): Promise<VercelState> {
  const ready: VercelState = { status: 'ready', error: null, challenges: [] }
  const { verified, verification } = await findOrAdd(domain)
  if (verified) return ready

  const attempt = await send('POST', 'v9', `/${domain}/verify`)
  const isUnmet = attempt.status === 400
  if (!isUnmet && domainIn(attempt).verified) return ready
  return {
    status: 'challenged',
    error: isUnmet ? new VercelError(attempt).reason : null,
    challenges: (verification ?? []).map(({ type, domain: name, value }) => ({ type, name, value })),
  }
}

export async function removeFromVercel(domain: string): Promise<void> {
  const reply = await send('DELETE', 'v9', `/${domain}`)
  if (!reply.ok && reply.status !== 404) throw new VercelError(reply)
}
