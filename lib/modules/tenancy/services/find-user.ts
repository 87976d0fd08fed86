import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { userNotFound } from '../errors'
import { users } from '../schema'
import type { userShape } from '../shapes'
import type { User } from './create-user'

/** A username never contains `@`, so the two cannot be confused. */
export async function findUser(ctx: Context, emailOrUsername: string): Promise<User | undefined> {
  const column = emailOrUsername.includes('@') ? users.email : users.username
  const [user] = await acrossStores(ctx).select().from(users).where(eq(column, emailOrUsername.toLowerCase()))
  return user
}

export async function getUser(ctx: Context, id: number): Promise<User> {
  const [user] = await acrossStores(ctx).select().from(users).where(eq(users.id, id))
  if (!user) throw userNotFound()
  return user
}

export const presentUser = (user: User): z.output<typeof userShape> => ({
  id: user.id,
  email: user.email,
  username: user.username,
  first_name: user.firstName,
  last_name: user.lastName,
  preferred_language: user.preferredLanguage,
  is_active: user.isActive,
  is_super_admin: user.isSuperAdmin,
  must_change_password: user.mustChangePassword,
})
