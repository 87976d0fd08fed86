import { cookies, headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { cookieOptions } from '@/lib/http/cookies'
import { describeError } from '@/lib/operations/describe-error'
import type { InputOf, Operation, OutputOf } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { inputFromText } from '@/lib/operations/text-input'
import { safeReturnPath } from '@/lib/routing/links'
import type { ActionResult, FormAction } from './action-result'
import { openPageCall, type PageCall } from './page-call'

export type Perform<O extends Operation> = (
  call: PageCall,
  operation: O,
  input: unknown,
) => Promise<OutputOf<O>>

const run = <O extends Operation>(call: PageCall, operation: O, input: unknown) =>
  runOperation(call, operation, () => input)

async function attempt<Data>(call: PageCall, work: () => Promise<Data>): Promise<ActionResult<Data>> {
  try {
    const data = await work()
    const jar = await cookies()
    for (const cookie of call.cookiesToSet)
      jar.set(cookie.name, cookie.value, cookieOptions(cookie, call.secure))
    return { ok: true, data }
  } catch (error) {
    const { reply, fields } = describeError(error, call.ctx)
    return { ok: false, error: { ...reply, fields } }
  }
}

/** An operation as a server action that takes its input and never throws. */
export function action<O extends Operation>(wanted: O | ((call: PageCall) => O)) {
  return async (input: InputOf<O>): Promise<ActionResult<OutputOf<O>>> => {
    const call = await openPageCall(true)
    return attempt(call, () => run(call, typeof wanted === 'function' ? wanted(call) : wanted, input))
  }
}

interface FormOptions<O extends Operation> {
  /** The path to open on success, below the site's root. A `returnTo` field within the site wins. */
  next?(data: OutputOf<O>, call: PageCall): string | undefined
  /** The same, but only for a browser without JavaScript, which cannot show the result in place. */
  nextWithoutScript?: string
  /** An address to open on success that is not below the site's root, such as one on another site. */
  leaveTo?(data: OutputOf<O>, call: PageCall): string | undefined
  perform?: Perform<O>
}

const typedValues = (form: FormData) =>
  Object.fromEntries(
    [...form].flatMap(([name, value]) =>
      typeof value === 'string' && !/^\$|password|totp_code/.test(name) ? [[name, value]] : [],
    ),
  )

/** An operation as the action of a plain form, which works with and without JavaScript. A function picks it by surface. */
export function formAction<O extends Operation>(
  wanted: O | ((call: PageCall) => O),
  options: FormOptions<O> = {},
): FormAction<OutputOf<O>> {
  return async (_previous, form) => {
    const call = await openPageCall(true)
    const operation = typeof wanted === 'function' ? wanted(call) : wanted
    const { perform = run, next, nextWithoutScript, leaveTo } = options
    const result = await attempt(call, () => perform(call, operation, inputFromText(operation.input, form)))
    if (!result.ok) return { error: result.error, values: typedValues(form) }

    const hasScript = (await headers()).has('next-action')
    const path = next?.(result.data, call) ?? (hasScript ? undefined : nextWithoutScript)
    const redirectTo =
      path === undefined
        ? leaveTo?.(result.data, call)
        : safeReturnPath(form.get('returnTo'), call.href('/'), call.href(path))
    if (!redirectTo) return { data: result.data }
    // For a script, Next would render the target by fetching it from itself, without the store's host.
    if (!hasScript) redirect(redirectTo)
    return { redirectTo }
  }
}
