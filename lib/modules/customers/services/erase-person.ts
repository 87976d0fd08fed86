import { eq } from 'drizzle-orm'
import { confirmIdentity, hasJustSignedIn } from '@/lib/auth/confirm-identity'
import { forgetAccount } from '@/lib/auth/forget-account'
import { ownAccount, realmOf } from '@/lib/auth/realm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { allProvidersOf } from '@/lib/kernel/providers'
import { type Person, personalData } from '@/lib/modules/contracts'
import { describeError } from '@/lib/operations/describe-error'
import { customers } from '../schema'
import { findPerson, type Whom } from './find-person'

async function checkErasure(ctx: StoreContext, person: Person): Promise<void> {
  for (const provider of allProvidersOf(ctx, personalData)) await provider.checkErasure?.(ctx, person)
}

/** In every module or in none. The account goes last, and with it the rows that cascade from it. */
export function erasePerson(ctx: StoreContext, whom: Whom): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const person = await findPerson(ctx, whom, 'update')
    await checkErasure(ctx, person)
    for (const provider of allProvidersOf(ctx, personalData)) await provider.erase?.(ctx, person)
    if (!person.customerId) return
    await forgetAccount(ctx, realmOf(ctx, 'storefront'), person.customerId)
    await ctx.db.delete(customers).where(eq(customers.id, person.customerId))
  })
}

export async function eraseOwnAccount(ctx: StoreContext, given: { password?: string; address: string }) {
  const realm = realmOf(ctx, 'storefront')
  const account = await ownAccount(ctx, realm)
  await confirmIdentity(ctx, realm, account, given)
  await erasePerson(ctx, { id: account.id })
}

/** What the signed-in customer would run into, so that a page can say it before they try. */
export async function previewErasure(ctx: StoreContext) {
  const { id, passwordHash, sessionId } = await ownAccount(ctx, realmOf(ctx, 'storefront'))
  const obstacle = await checkErasure(ctx, await findPerson(ctx, { id })).then(
    () => null,
    (error: unknown) => {
      if (!isAppError(error)) throw error
      return describeError(error, ctx).reply.message
    },
  )
  if (passwordHash) return { obstacle, needs: 'password' as const }
  return { obstacle, needs: (await hasJustSignedIn(ctx, sessionId)) ? null : ('sign_in' as const) }
}
