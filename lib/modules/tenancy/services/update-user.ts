import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { emailAlreadyRegistered } from '@/lib/auth/errors'
import type { Context } from '@/lib/kernel/context'
import { usernameTaken } from '../errors'
import { users } from '../schema'
import type { profileChanges } from '../shapes/users'

export async function updateUser(ctx: Context, id: number, changes: Partial<typeof users.$inferInsert>) {
  const update = acrossStores(ctx)
    .update(users)
    .set({ ...changes, updatedAt: ctx.now() })
    .where(eq(users.id, id))
  await onViolation(update, {
    users_username_unique: usernameTaken,
    users_email_unique: emailAlreadyRegistered,
  })
}

export const profileColumns = (profile: z.output<typeof profileChanges>) => ({
  firstName: profile.first_name,
  lastName: profile.last_name,
  username: profile.username,
  preferredLanguage: profile.preferred_language,
})
