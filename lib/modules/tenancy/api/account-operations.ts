import { securityOperations } from '@/lib/auth/operations/security'
import { signInOperations } from '@/lib/auth/operations/sign-in'
import { languageCookie } from '@/lib/http/cookies'
import { signedInUser } from '@/lib/kernel/actors'
import { type Context, forStore } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { operationsOf } from '@/lib/operations/operation'
import { storeNotActive } from '../errors'
import { findAnyStore, findStore } from '../services/find-tenants'
import { getUser, presentUser } from '../services/find-user'
import { profileColumns, updateUser } from '../services/update-user'
import { profileChanges, userShape } from '../shapes/users'

/** An unknown store leaves the context with none, where no credentials fit. */
async function enterStore(ctx: Context, named: string | undefined): Promise<Context> {
  if (!named && !ctx.store) throw invalidField('store_code', 'missing')
  if (!named) return ctx
  const code = named.toLowerCase()
  const store = await findStore({ code })
  if (!store && (await findAnyStore({ code }))) throw storeNotActive()
  return store ? forStore(ctx, store) : { ...ctx, store: null }
}

const present = async (ctx: Context, id: number) => presentUser(await getUser(ctx, id))

/** Sign-in and the user's own account, which are the same on all three dashboards. */
export function accountOperations(audience: Dashboard) {
  const own = (ctx: Context) => present(ctx, signedInUser(ctx).id)
  return {
    ...signInOperations({
      module: 'tenancy',
      audience,
      person: userShape,
      present,
      enterStore: audience === 'store' ? enterStore : undefined,
    }),
    ...securityOperations('tenancy', audience),

    updateProfile: operationsOf(
      'tenancy',
      audience,
    )({
      route: 'PUT /auth/me',
      summary: 'Change one’s own name, username or language',
      permission: 'signed-in',
      audit: 'account.updated',
      snapshot: own,
      input: profileChanges,
      output: userShape,
      async handler(ctx, changes, browser) {
        await updateUser(ctx, signedInUser(ctx).id, profileColumns(changes))
        // The cookie comes before the preference, so it has to follow.
        if (changes.preferred_language) browser.setCookie(languageCookie(changes.preferred_language))
        return own(ctx)
      },
    }),
  }
}
