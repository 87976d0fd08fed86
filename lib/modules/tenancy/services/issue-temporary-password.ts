import { voidCodes } from '@/lib/auth/one-time-codes'
import { generatePassword, hashPassword } from '@/lib/auth/passwords'
import { closeAllSessions } from '@/lib/auth/sessions'
import { type Context, transaction } from '@/lib/kernel/context'
import { getUser } from './find-user'
import { updateUser } from './update-user'

export async function issueTemporaryPassword(ctx: Context, emailOrUsername: string): Promise<string> {
  const user = await getUser(ctx, emailOrUsername)
  const password = generatePassword()
  const passwordHash = await hashPassword(password)
  await transaction(ctx, async (ctx) => {
    await updateUser(ctx, user.id, { passwordHash, mustChangePassword: true })
    await closeAllSessions(ctx, { storeId: null }, user.id)
    await voidCodes(ctx, { storeId: null }, user.id)
  })
  return password
}
