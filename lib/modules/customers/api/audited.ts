import { signedInUser } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { auditOrigin } from '@/lib/operations/audit-trail'
import type { Browser } from '@/lib/operations/operation'
import { requireCustomer } from '../services/find-customer'

// The audit log can never be changed, so it knows a customer by their number alone.

const numbered = (id: number) => ({ id, name: `#${id}` })

export async function snapshot(ctx: StoreContext, { id }: { id: number }) {
  const { isActive, acceptsMarketing } = await requireCustomer(ctx, id)
  return { ...numbered(id), is_active: isActive, accepts_marketing: acceptsMarketing }
}

/** Reads are not audited, but one that takes personal data out of the store is. */
export function auditExport(
  ctx: StoreContext,
  { address }: Browser,
  action: string,
  { id, count }: { id?: number; count?: number } = {},
) {
  return ctx.modules.ports.audit(ctx, {
    ...auditOrigin(ctx, signedInUser(ctx), { surface: 'store', address }, action, id ? numbered(id) : {}),
    before: null,
    after: count === undefined ? null : { customer_count: count },
    reason: null,
  })
}
