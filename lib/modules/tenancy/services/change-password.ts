import { hashPassword, verifyPassword } from '@/lib/auth/passwords'
import { closeUserSessions } from '@/lib/auth/sessions'
import { throttled } from '@/lib/auth/throttle'
import { signedInUser } from '@/lib/kernel/actors'
import { type Context, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { wrongPassword } from '../errors'
import { getUser } from './find-user'
import { updateUser } from './update-user'

/** Also signs the user out everywhere else. */
export async function changePassword(
  ctx: Context,
  change: { current: string; next: string; address: string },
) {
  const { id, email, sessionId } = signedInUser(ctx)
  const user = await getUser(ctx, id)
  await throttled(ctx, { account: `user ${email}`, address: change.address }, async () => {
    if (!(await verifyPassword(user.passwordHash, change.current))) throw wrongPassword()
  })
  if (change.next === change.current) throw invalidField('new_password', 'same_password')

  const passwordHash = await hashPassword(change.next)
  await transaction(ctx, async (ctx) => {
    await updateUser(ctx, id, { passwordHash, mustChangePassword: false })
    await closeUserSessions(ctx, id, sessionId)
  })
}
