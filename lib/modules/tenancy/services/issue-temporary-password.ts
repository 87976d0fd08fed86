import { generatePassword, hashPassword } from '@/lib/auth/passwords'
import { closeUserSessions } from '@/lib/auth/sessions'
import { type Context, transaction } from '@/lib/kernel/context'
import { userNotFound } from '../errors'
import { findUser } from './find-user'
import { updateUser } from './update-user'

export async function issueTemporaryPassword(ctx: Context, emailOrUsername: string): Promise<string> {
  const user = await findUser(ctx, emailOrUsername)
  if (!user) throw userNotFound()
  const password = generatePassword()
  const passwordHash = await hashPassword(password)
  await transaction(ctx, async (ctx) => {
    await updateUser(ctx, user.id, { passwordHash, mustChangePassword: true })
    await closeUserSessions(ctx, user.id)
  })
  return password
}
