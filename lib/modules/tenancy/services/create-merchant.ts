import type { z } from 'zod'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { generatePassword } from '@/lib/auth/passwords'
import { type Context, transaction } from '@/lib/kernel/context'
import { merchants } from '../schema'
import type { newMerchant } from '../shapes'
import { createUser } from './create-user'
import { findUser } from './find-user'
import { getMerchant } from './list-merchants'
import { merchantColumns } from './update-merchant'

/** An owner who has no account yet gets one, with a temporary password that is answered this once. */
export function createMerchant(ctx: Context, input: z.output<typeof newMerchant>) {
  return transaction(ctx, async (ctx) => {
    const password = generatePassword()
    const known = await findUser(ctx, input.owner_email)
    const owner = known
      ? { ...known, isNew: false }
      : await createUser(ctx, { email: input.owner_email, password, mustChangePassword: true })

    const required = { name: input.name, contactEmail: input.contact_email, ownerUserId: owner.id }
    const { id } = one(
      await acrossStores(ctx)
        .insert(merchants)
        .values({ ...merchantColumns(input), ...required, createdAt: ctx.now() })
        .returning(),
    )
    return { ...(await getMerchant(ctx, id)), temporary_password: owner.isNew ? password : null }
  })
}
