import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { modules } from '@/lib/generated/modules'
import { can } from '@/lib/kernel/actors'
import { openCall } from '@/lib/operations/open-call'
import type { InputOf, Operation } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { dashboardRoot } from '@/lib/routing/links'
import { shop, yieldToMaintenance } from './read'

/** A dashboard's read from a storefront page in path mode, which shares the dashboard's cookies. Others are sent there. */
export async function readAsStaff<O extends Operation>(operation: O, input: InputOf<O>) {
  const [{ ctx, location }] = await Promise.all([shop(), yieldToMaintenance()])
  const arrival = { headers: new Headers(await headers()), writes: false, site: location.site }
  const call = await openCall(modules, { surface: 'store', ...arrival })
  if (!can(call.ctx.actor, operation.permission)) redirect(dashboardRoot('store', ctx.store.code))
  return runOperation(call, operation, () => input, { counted: false })
}
