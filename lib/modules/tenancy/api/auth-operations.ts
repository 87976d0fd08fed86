import { z } from 'zod'
import { credentials, newPassword, signedInShape, signIn, signOut } from '@/lib/auth/sign-in'
import { signedInUser } from '@/lib/kernel/actors'
import { type Context, forStore } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { confirmation, nothing, text } from '@/lib/operations/fields'
import { languageOperation } from '@/lib/operations/language-operation'
import { operationsOf } from '@/lib/operations/operation'
import { changePassword } from '../services/change-password'
import { findStore } from '../services/find-tenants'
import { getUser, presentUser } from '../services/find-user'
import { updateUser } from '../services/update-user'
import { verifyCredentials } from '../services/verify-credentials'
import { userShape } from '../shapes'

/** An unknown store leaves the context with none, where no credentials fit. */
async function inNamedStore(ctx: Context, code: string | undefined): Promise<Context> {
  if (!code && !ctx.store) throw invalidField('store_code', 'missing')
  if (!code) return ctx
  const store = await findStore({ code: code.toLowerCase() })
  return store ? forStore(ctx, store) : { ...ctx, store: null }
}

/** Sign-in and the user's own account, which are the same on all three dashboards. */
export function authOperations(surface: Dashboard) {
  const operation = operationsOf('tenancy', surface)
  const withStore = credentials.extend({ store_code: text(50).optional() })
  return {
    login: operation({
      route: 'POST /auth/login',
      summary: 'Sign in',
      audit: false,
      permission: 'public',
      input: (surface === 'store' ? withStore : credentials) as typeof withStore,
      output: signedInShape(userShape).extend({
        must_change_password: z.boolean(),
        store_code: z.string().optional(),
      }),
      async handler(caller, input, browser) {
        const ctx = surface === 'store' ? await inNamedStore(caller, input.store_code) : caller
        const attempt = { name: input.email_or_username, password: input.password, address: browser.address }
        const user = await verifyCredentials(ctx, surface, attempt)
        const session = await signIn(ctx, browser, surface, user)
        return {
          ...session,
          user: presentUser(user),
          must_change_password: user.mustChangePassword,
          store_code: ctx.store?.code,
        }
      },
    }),

    logout: operation({
      route: 'POST /auth/logout',
      summary: 'Sign out, which ends the session at once',
      permission: 'signed-in',
      input: nothing(),
      output: confirmation(),
      handler: (ctx, _input, browser) => signOut(ctx, browser, surface),
    }),

    me: operation({
      route: 'GET /auth/me',
      summary: 'The signed-in user',
      permission: 'signed-in',
      input: nothing(),
      output: userShape,
      handler: async (ctx) => presentUser(await getUser(ctx, signedInUser(ctx).id)),
    }),

    changePassword: operation({
      route: 'POST /auth/change-password',
      summary: 'Change the password, and end all other sessions',
      outsideTransaction: true,
      permission: 'signed-in',
      input: z.object({ current_password: credentials.shape.password, new_password: newPassword }),
      output: confirmation(),
      async handler(ctx, input, { address }) {
        await changePassword(ctx, { current: input.current_password, next: input.new_password, address })
        return { message: 'Password changed' }
      },
    }),

    setLanguage: languageOperation('tenancy', surface, (ctx, id, preferredLanguage) =>
      updateUser(ctx, id, { preferredLanguage }),
    ),
  }
}
