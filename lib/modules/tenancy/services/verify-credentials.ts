import { verifyPassword } from '@/lib/auth/passwords'
import { throttled } from '@/lib/auth/throttle'
import type { Context } from '@/lib/kernel/context'
import { invalidCredentials, userNotActive } from '@/lib/kernel/errors'
import type { Dashboard } from '@/lib/kernel/surfaces'
import type { User } from './create-user'
import { findUser } from './find-user'
import { accessOf } from './identify-user'
import { updateUser } from './update-user'

interface Attempt {
  name: string
  password: string
  address: string
}

/** An unknown name, a wrong password and having no place on this surface all get the same answer. */
export async function verifyCredentials(ctx: Context, audience: Dashboard, attempt: Attempt): Promise<User> {
  const user = await findUser(ctx, attempt.name)
  return throttled(
    ctx,
    { account: `user ${user?.email ?? attempt.name}`, address: attempt.address },
    async () => {
      const matches = await verifyPassword(user?.passwordHash, attempt.password)
      if (!user || !matches || !(await accessOf(ctx, user, audience))) throw invalidCredentials()
      if (!user.isActive) throw userNotActive()
      await updateUser(ctx, user.id, { lastLoginAt: ctx.now() })
      return user
    },
  )
}
