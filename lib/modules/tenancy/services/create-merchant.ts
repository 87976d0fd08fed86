import { and, eq } from 'drizzle-orm'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { realmOf } from '@/lib/auth/realm'
import { sendVerification } from '@/lib/auth/verify-email'
import { reachOf } from '@/lib/kernel/actors'
import { type Context, transaction } from '@/lib/kernel/context'
import { beyondOwnPlatforms } from '../errors'
import { merchants, users } from '../schema'
import type { newMerchant } from '../shapes/merchants'
import { createUserFor, requireRightfulHolder } from './create-user'
import { platformForNew } from './find-tenants'
import { findUser } from './find-user'
import { getMerchant } from './list-merchants'
import { userOn } from './reach'
import { merchantColumns } from './update-merchant'

/** An owner who has no account yet gets one, with a temporary password that is answered this once. */
export function createMerchant(ctx: Context, input: z.output<typeof newMerchant>) {
  return transaction(ctx, async (ctx) => {
    const platform = await platformForNew(ctx, input.platform_id)
    const known = await findUser(ctx, input.owner_email)
    if (known) {
      // Owning a merchant here would bring anyone at all within a platform admin's reach.
      const isWithinReach = await acrossStores(ctx).$count(
        users,
        and(eq(users.id, known.id), userOn(reachOf(ctx))),
      )
      if (!isWithinReach) throw beyondOwnPlatforms()
      requireRightfulHolder(ctx, known, 'owner_email')
    }
    const { user, temporaryPassword } = known
      ? { user: known, temporaryPassword: null }
      : await createUserFor(ctx, { email: input.owner_email, platformId: platform.id })
    if (temporaryPassword) await sendVerification({ ...ctx, platform }, realmOf(ctx, 'merchant'), user)

    const required = { name: input.name, contactEmail: input.contact_email, ownerUserId: user.id }
    const { id } = one(
      await acrossStores(ctx)
        .insert(merchants)
        .values({ ...merchantColumns(input), ...required, platformId: platform.id, createdAt: ctx.now() })
        .returning(),
    )
    return { ...(await getMerchant(ctx, id)), temporary_password: temporaryPassword }
  })
}
