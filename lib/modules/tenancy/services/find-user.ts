import { eq, getTableColumns, type SQL, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { userNotFound } from '../errors'
import { users } from '../schema'
import type { UserView } from '../shapes/users'

export const isSuperAdmin = sql<boolean>`exists (select from admin_user_roles g join admin_roles r on r.id = g.role_id
  where g.user_id = users.id and r.preset = 'super_admin')`

export const userName = sql<string>`coalesce(nullif(concat_ws(' ', users.first_name, users.last_name), ''), users.username)`

export const userFields = { ...getTableColumns(users), name: userName, isSuperAdmin }

export type User = typeof users.$inferSelect & { name: string; isSuperAdmin: boolean }

/** A username never contains `@`, so the two cannot be confused. */
function matching(key: number | string): SQL {
  if (typeof key === 'number') return eq(users.id, key)
  return eq(key.includes('@') ? users.email : users.username, key.toLowerCase())
}

/** By id, email or username. */
export async function findUser(ctx: Context, key: number | string): Promise<User | undefined> {
  const [user] = await acrossStores(ctx).select(userFields).from(users).where(matching(key))
  return user
}

export async function getUser(ctx: Context, key: number | string): Promise<User> {
  const user = await findUser(ctx, key)
  if (!user) throw userNotFound()
  return user
}

export const presentUser = (user: User): UserView => ({
  id: user.id,
  email: user.email,
  username: user.username,
  name: user.name,
  first_name: user.firstName,
  last_name: user.lastName,
  preferred_language: user.preferredLanguage,
  is_active: user.isActive,
  is_super_admin: user.isSuperAdmin,
  email_verified: user.emailVerifiedAt !== null,
  must_change_password: user.mustChangePassword,
  last_login_at: user.lastLoginAt?.toISOString() ?? null,
  created_at: user.createdAt.toISOString(),
})
