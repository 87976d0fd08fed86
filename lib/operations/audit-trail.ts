import { isDeepStrictEqual } from 'node:util'
import { takeTurns } from '@/db/queries'
import type { UserActor } from '@/lib/kernel/actors'
import { type Context, transaction } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import type { AuditEntry } from '@/lib/kernel/ports'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { type Download, download } from './download'
import type { Call } from './open-call'
import type { Operation } from './operation'

type Fields = Record<string, unknown>

const SECRET = /password|secret|token|recovery_codes$|(access|api|private)_key|^otpauth|^qr_/
const ADDRESS = /\b[a-z]{2,10}:\/\/\S+/gi
/** Any of a query's values may be a key, whatever it is called. */
const CREDENTIALS = /(?<=:\/\/)[^/?#]+(?=@)|(?<=[?&][^=&#]{0,100}=)[^&#]+/g
const NAMES = ['order_number', 'name', 'title', 'label', 'domain', 'email', 'code']

/** A flag, a count or a time, such as `must_change_password` or `token_expires_at`, gives nothing away. */
const isSecret = (key: string, item: unknown) =>
  SECRET.test(key) && typeof item !== 'boolean' && typeof item !== 'number' && !key.endsWith('_at')

const withoutSecrets = (value: object): Fields =>
  JSON.parse(JSON.stringify(value), (key, item) => {
    if (isSecret(key, item)) return undefined
    // A feed's address may hold its password.
    return typeof item === 'string'
      ? item.replace(ADDRESS, (address) => address.replace(CREDENTIALS, '***'))
      : item
  })

/** These move with every change, and say nothing of it. */
const BOOKKEEPING = ['updated_at', 'version']

function changes(before: Fields | null, after: Fields | null) {
  if (!before || !after) return { before, after }
  const changed = Object.keys({ ...before, ...after }).filter(
    (key) => !BOOKKEEPING.includes(key) && !isDeepStrictEqual(before[key], after[key]),
  )
  const pick = (fields: Fields) => Object.fromEntries(changed.map((key) => [key, fields[key] ?? null]))
  return { before: pick(before), after: pick(after) }
}

function noneIfGone(error: unknown): null {
  if (isAppError(error) && error.status === 404) return null
  throw error
}

/** Who and where, for an entry. A store's own is enough; elsewhere the subject's fields say whom it concerns. */
export function auditOrigin(
  ctx: Context,
  user: Pick<UserActor, 'id' | 'name' | 'email'>,
  { surface, address }: { surface: Dashboard; address: string },
  action: string,
  subject: Fields = {},
): Omit<AuditEntry, 'before' | 'after' | 'reason'> {
  const number = (value: unknown) => (typeof value === 'number' ? value : null)
  const idOf = (kind: string) => number(action.startsWith(`${kind}.`) ? subject.id : subject[`${kind}_id`])
  return {
    user: { id: user.id, name: user.name, email: user.email },
    surface,
    address,
    action,
    subjectId: number(subject.id),
    subjectName: NAMES.map((key) => subject[key]).find((name) => typeof name === 'string') ?? null,
    storeId: ctx.store?.id ?? idOf('store'),
    merchantId: ctx.store?.merchantId ?? idOf('merchant'),
    platformId:
      ctx.store?.platform.id ??
      idOf('platform') ??
      (surface === 'merchant' ? (ctx.platform?.id ?? null) : null),
  }
}

/** Runs a user's write, and records what it changed. */
export function runAudited(call: Call, user: UserActor, operation: Operation, input: Fields) {
  const { snapshot, audit, route, method } = operation
  const isDownload = operation.output === download
  const from = { surface: call.surface as Dashboard, address: call.browser.address }

  async function run(ctx: Context) {
    const read = async () => (snapshot ? withoutSecrets(await snapshot(ctx, input)) : null)
    const before = await read()
    const output = await operation.handler(ctx, input, call.browser)
    const after =
      method === 'DELETE'
        ? await read().catch(noneIfGone)
        : ((await read()) ??
          withoutSecrets(isDownload ? { name: (output as Download).name } : (output as object)))
    const reason = Object.entries(input).find(([key]) => key.endsWith('reason'))?.[1]
    await ctx.modules.ports.audit(ctx, {
      ...auditOrigin(ctx, user, from, audit || route, { id: input.id, ...before, ...after }),
      ...changes(before, after),
      reason: typeof reason === 'string' ? reason : null,
    })
    return output
  }

  // A download may go on reading after its handler has returned, when a transaction would be over.
  if (operation.outsideTransaction || isDownload) return run(call.ctx)
  return transaction(call.ctx, async (ctx) => {
    // Two writes to one thing take turns, so that each one's "before" is what it really replaced.
    const thing = `${ctx.store?.id} ${String(audit).split('.')[0]} ${input.id ?? input.product_id}`
    if (snapshot) await ctx.db.execute(takeTurns(thing))
    return run(ctx)
  })
}
