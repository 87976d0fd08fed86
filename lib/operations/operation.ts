import type { z } from 'zod'
import type { CookieJar } from '@/lib/auth/after-sign-in'
import type { Client } from '@/lib/auth/sessions'
import type { Context, StoreContext } from '@/lib/kernel/context'
import type { Surface } from '@/lib/kernel/surfaces'
import type { Site } from '@/lib/routing/resolve-route'
import type { LimitName } from './rate-limits'

/** `public`: anyone. `signed-in`: anyone signed in to the surface. Otherwise a module's permission. */
export type Permission = 'public' | 'signed-in' | `${string}.${string}`

/** The caller's browser, for the few operations that deal in cookies. */
export interface Browser extends Client, CookieJar {
  /** The origin that it asked, which may be a store's own. */
  origin: string
  /** How it named its store. */
  site?: Site
}

type ContextOf<S extends Surface, P extends Permission> = S extends 'storefront'
  ? StoreContext
  : S extends 'store'
    ? P extends 'public'
      ? Context
      : StoreContext
    : Context

interface Declaration<C, Input extends z.ZodObject, Output extends z.ZodType, P> {
  /** The method and the path below `/api/v1/{surface}`: `GET /products/{id}`. */
  route: `${'GET' | 'POST' | 'PUT' | 'DELETE'} /${string}`
  summary: string
  permission: P
  /** For a public operation that does something else for someone signed in: a bad bearer token is refused, not ignored. */
  actsForCaller?: true
  /** Path parameters, query and body, as one object. */
  input: Input
  output: Output
  status?: 201 | 202
  /** Takes `multipart/form-data` with a file of at most this many megabytes. */
  uploadLimitMb?(): number
  /** A limit that applies on top of the surface's own. */
  rateLimit?(input: z.output<Input>): LimitName | undefined
  /** No rate limit counts it. For a cheap read that one trusted program makes on behalf of everyone. */
  unlimited?: true
  /** Served in maintenance mode, as a payment webhook must be. The admin surface always is. */
  duringMaintenance?: true
  /**
   * A dashboard write's name in the audit log: `merchant.updated`, labelled by the message `audit.merchant.updated`.
   * False for a personal convenience, such as the language.
   */
  audit?: `${string}.${string}` | false
  /** Reads what the write changes, for the log's before and after. Without it, the reply is the after. */
  snapshot?(ctx: C, input: z.output<Input>): Promise<object>
  /** An audited write shares a transaction with its entry, unless it is slow or calls an outside service. */
  outsideTransaction?: true
  handler(ctx: C, input: z.output<Input>, browser: Browser): Promise<NoInfer<z.output<Output>>>
}

export interface Operation<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodType = z.ZodType>
  extends Declaration<Context, Input, Output, Permission> {
  module: string
  surface: Surface
  method: string
  path: string
}

export type InputOf<O extends Operation> = z.input<O['input']>
export type OutputOf<O extends Operation> = z.output<O['output']>

/**
 * Declares a module's operations on one surface. Whatever a module's `api/{surface}.ts` exports gets its
 * REST route and OpenAPI entry; `action` and `read` give it to forms and pages behind the same guard.
 */
export function operationsOf<S extends Surface>(module: string, surface: S) {
  return <Input extends z.ZodObject, Output extends z.ZodType, P extends Permission>(
    declaration: Declaration<ContextOf<S, P>, Input, Output, P>,
  ) => {
    const [method = '', path = ''] = declaration.route.split(' ')
    return { ...declaration, module, surface, method, path } as unknown as Operation<Input, Output>
  }
}
