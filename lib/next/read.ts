import { forbidden, notFound, redirect } from 'next/navigation'
import { z } from 'zod'
import { can, isSignedIn } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { isClosedPage } from '@/lib/kernel/menus'
import { maintenanceMode } from '@/lib/kernel/settings'
import { isDashboard } from '@/lib/kernel/surfaces'
import { describeError } from '@/lib/operations/describe-error'
import type { Call } from '@/lib/operations/open-call'
import type { InputOf, Operation, OutputOf } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { inputFromText } from '@/lib/operations/text-input'
import { PAGE_SIZE, pageNumber } from '@/lib/routing/paging'
import { accountPath } from './account-operations'
import { currentCall, type PublicCall, publicCall } from './current-call'
import type { PageCall } from './page-call'

export type SearchParams = Promise<Record<string, string | string[] | undefined>>

export interface PageProps<Param extends string = never> {
  params: Promise<Record<Param, string>>
  searchParams: SearchParams
}

function detour(call: PageCall, path: string): never {
  redirect(`${call.href(path)}?returnTo=${encodeURIComponent(call.publicPath)}`)
}

/** A page cannot answer 503, so a route handler shows the notice, and leads back here afterwards. */
function toMaintenanceNotice(call: PageCall): never {
  // `/store/maintenance` would name a store.
  const hasRoot = call.route.surface !== 'store' || call.route.code
  detour(hasRoot ? call : { ...call, href: (path) => path }, '/maintenance')
}

/** Leaves for the notice while maintenance mode is on, except in the admin area and on a host that has no pages. */
export async function yieldToMaintenance(): Promise<void> {
  const call = await currentCall()
  const hasNotice = call.surface !== 'admin' && call.surface === call.route.surface
  if (hasNotice && (await maintenanceMode.read(call.ctx))) toMaintenanceNotice(call)
}

/** The current call, for a page that only someone signed in may see. */
export async function signedInCall({ allowTemporaryPassword = false } = {}): Promise<PageCall> {
  await yieldToMaintenance()
  const call = await currentCall()
  const { actor } = call.ctx
  if (!isSignedIn(actor)) detour(call, accountPath(call, 'login'))
  if (actor.kind === 'user' && actor.mustChangePassword && !allowTemporaryPassword)
    detour(call, '/change-password')
  return call
}

/** The same, for a page of a store's dashboard. */
export const signedInStore = () => signedInCall() as Promise<PageCall & { ctx: StoreContext }>

/** Every dashboard page reads something, so this closes those whose menu item the platform hides. */
async function callForPage(operation: Operation): Promise<PageCall> {
  if (operation.permission === 'public') return currentCall()
  const call = await signedInCall()
  const { surface, route, ctx } = call
  if (isDashboard(surface) && 'path' in route && isClosedPage(ctx, surface, route.path)) notFound()
  return call
}

async function run<O extends Operation, Missing = never>(
  call: Call,
  operation: O,
  input: unknown,
  missing: () => Missing = notFound,
): Promise<OutputOf<O> | Missing> {
  try {
    return await runOperation(call, operation, () => input, { counted: false })
  } catch (error) {
    if (!isAppError(error)) throw error
    // Invalid input to a page is an address that cannot exist, such as /orders/abc.
    if (error.status === 404 || ['VALIDATION_ERROR', 'MODULE_DISABLED'].includes(error.code)) return missing()
    if (error.status === 403) forbidden()
    if (error.code === 'MAINTENANCE_MODE') toMaintenanceNotice(await currentCall())
    throw error
  }
}

/** A page's read, behind the same guard as the API. A refusal becomes the login, 403 or 404 page. */
export async function read<O extends Operation>(operation: O, input: InputOf<O>): Promise<OutputOf<O>> {
  return run(await callForPage(operation), operation, input)
}

/** The same for a dashboard's frame, which also shows around a closed page's 404. */
export async function readForFrame<O extends Operation>(operation: O, input: InputOf<O>) {
  return run(await signedInCall(), operation, input)
}

/** For a page that a mailed link opens, which says why the link is no good rather than answer 404. */
export async function readOrExplain<O extends Operation>(operation: O, input: InputOf<O>) {
  const call = await callForPage(operation)
  try {
    return { data: await runOperation(call, operation, () => input, { counted: false }) }
  } catch (error) {
    if (!isAppError(error)) throw error
    return { problem: describeError(error, call.ctx).reply.message }
  }
}

/** For a widget whose rows lead to `path`, which the platform may have closed. */
export async function readIfOpen<O extends Operation>(path: string, operation: O, input: InputOf<O>) {
  const { ctx, surface } = await currentCall()
  return isDashboard(surface) && isClosedPage(ctx, surface, path)
    ? undefined
    : readIfAllowed(operation, input)
}

/** For a part of a page that someone without its permission simply does not get. */
export async function readIfAllowed<O extends Operation>(operation: O, input: InputOf<O>) {
  return can((await currentCall()).ctx.actor, operation.permission) ? read(operation, input) : undefined
}

/** The anonymous call of a storefront page; a 404 if there is no such store. */
export async function shop(): Promise<PublicCall & { ctx: StoreContext }> {
  const call = await publicCall()
  if (!call?.ctx.store) notFound()
  return call as PublicCall & { ctx: StoreContext }
}

/** A storefront read that is the same for every visitor. */
export async function readPublic<O extends Operation>(operation: O, input: InputOf<O>): Promise<OutputOf<O>> {
  return run(await shop(), operation, input)
}

/** The same, but undefined in place of a 404, for a page that then shows `MissingPage`. */
export async function findPublic<O extends Operation>(operation: O, input: InputOf<O>) {
  return run(await shop(), operation, input, () => undefined)
}

/** For a page that shows only a form: the 403 or 404 that its operation would answer. */
export async function requireAccess(operation: Operation): Promise<void> {
  await read(
    { ...operation, method: 'GET', input: z.object({}), output: z.object({}), handler: async () => ({}) },
    {},
  )
}

/** A list's input from the address. What the operation would refuse is dropped, so an old link still opens. */
export async function listInput<O extends Operation>(
  operation: O,
  searchParams: SearchParams,
  pageSize = PAGE_SIZE,
) {
  const { page, ...query } = await searchParams
  const given = Object.entries(inputFromText(operation.input, Object.entries(query)))
  const valid = given.filter(
    ([name, value]) =>
      !String(value).includes('\0') && z.safeParse(operation.input.shape[name], value).success,
  )
  return {
    ...Object.fromEntries(valid),
    skip: (pageNumber(page) - 1) * pageSize,
    limit: pageSize,
  } as InputOf<O>
}

/** The first page of a dashboard table, which takes over in the browser. */
export async function readList<O extends Operation>(operation: O, searchParams: SearchParams) {
  return read(operation, await listInput(operation, searchParams))
}
