import { can, isSignedIn, requirePermission } from '@/lib/kernel/actors'
import {
  adminRequired,
  insufficientPermissions,
  invalidToken,
  moduleDisabled,
  platformNotFound,
  rateLimitExceeded,
  routeNotFound,
  storeNotFound,
  underMaintenance,
} from '@/lib/kernel/errors'
import { ADMIN_ACCESS } from '@/lib/kernel/permissions'
import { maintenanceMode } from '@/lib/kernel/settings'
import { runAudited } from './audit-trail'
import type { Call } from './open-call'
import type { Operation, OutputOf } from './operation'
import { countCall, type LimitName } from './rate-limits'
import { validate } from './validate'

async function enforceLimit(call: Call, name: LimitName, key: string): Promise<void> {
  call.allowance = await countCall(name, key)
  if (call.allowance.exceeded) throw rateLimitExceeded({ retry_after: call.allowance.resetSeconds })
}

const visitorKey = (call: Call) => `${call.surface} ${call.ctx.store?.id} ${call.browser.address}`

function enforceSurfaceLimit(call: Call): Promise<void> {
  const { actor } = call.ctx
  if (!isSignedIn(actor)) return enforceLimit(call, 'visitor', visitorKey(call))
  return enforceLimit(call, actor.kind === 'customer' ? 'customer' : 'staff', String(actor.id))
}

function authorise({ surface, ctx, refusal, sentBearer }: Call, operation: Operation): void {
  const { permission } = operation
  if (operation.surface !== surface) throw routeNotFound()
  if (surface === 'storefront' && !ctx.store) throw storeNotFound()
  if (surface === 'platform' && !ctx.platform) throw platformNotFound()
  // The types forbid this; a module in plain JavaScript could still get here.
  if (!permission) throw insufficientPermissions({ permission: 'undeclared' })
  const needsSomeone = permission !== 'public' || (operation.actsForCaller && sentBearer)
  if (needsSomeone && !isSignedIn(ctx.actor)) throw refusal ?? invalidToken()
  if (needsSomeone && surface === 'admin' && !can(ctx.actor, ADMIN_ACCESS)) throw adminRequired()
  if (!ctx.modules.isEnabled(operation.module, ctx.platform))
    throw moduleDisabled({ module: operation.module })
  if (permission !== 'public' && permission !== 'signed-in') requirePermission(ctx.actor, permission)
}

/**
 * The one guard before every handler: who, may they, is the input valid. The input is read last, so
 * that a refused caller's body never is. A page's own reads are not `counted` against rate limits.
 */
export async function runOperation<O extends Operation>(
  call: Call,
  operation: O,
  readInput: () => unknown,
  { counted = true } = {},
): Promise<OutputOf<O>> {
  if (counted && !operation.unlimited) await enforceSurfaceLimit(call)
  const isExempt = call.surface === 'admin' || operation.duringMaintenance
  if (!isExempt && (await maintenanceMode.read(call.ctx))) throw underMaintenance()
  authorise(call, operation)
  const input = validate(operation.input, await readInput())
  const extraLimit = counted && operation.rateLimit?.(input)
  if (extraLimit) await enforceLimit(call, extraLimit, visitorKey(call))

  const { actor } = call.ctx
  const isAudited = operation.method !== 'GET' && operation.audit !== false && actor.kind === 'user'
  const output = await (isAudited
    ? runAudited(call, actor, operation, input)
    : operation.handler(call.ctx, input, call.browser))
  // The compiler checks outputs; development and tests also check what it cannot, such as formats.
  if (process.env.NODE_ENV !== 'production') operation.output.parse(output)
  return output as OutputOf<O>
}
