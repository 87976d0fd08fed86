import { like } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { generatePassword, hashPassword } from '@/lib/auth/passwords'
import { firstFree, slugify } from '@/lib/i18n/slugs'
import { reachOf, staffOf } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { users } from '../schema'
import { findUser, type User } from './find-user'

type NewUser = Omit<typeof users.$inferInsert, 'username' | 'passwordHash'> & { password: string }

/** Makes the username from the email. If someone took the email meanwhile, answers that user, untouched. */
export async function createUser(
  ctx: Context,
  { password, ...values }: NewUser,
): Promise<User & { isNew: boolean }> {
  const db = acrossStores(ctx)
  const email = values.email.toLowerCase()
  const wanted = slugify(email.split('@')[0] ?? '', 40) || 'user'
  const passwordHash = await hashPassword(password)
  for (;;) {
    const taken = await db
      .select({ name: users.username })
      .from(users)
      .where(like(users.username, `${wanted}%`))
    const username = firstFree(
      wanted,
      taken.map(({ name }) => name),
    )
    const created = await db
      .insert(users)
      .values({ ...values, email, username, passwordHash, createdAt: ctx.now() })
      .onConflictDoNothing()
      .returning()
    const user = await findUser(ctx, email)
    if (user) return { ...user, isNew: created.length > 0 }
  }
}

/** For an account that an admin makes. Its temporary password is answered this once, and only if it is new. */
export async function createUserFor(ctx: Context, values: Omit<NewUser, 'password'>) {
  const password = generatePassword()
  const openedBy = reachOf(ctx) ? staffOf(ctx).userId : null
  const user = await createUser(ctx, { ...values, password, openedBy, mustChangePassword: true })
  return { user, temporaryPassword: user.isNew ? password : null }
}

/**
 * Before an account is given a merchant or an admin role. A platform admin can open one under any address and
 * keep its password, so until that address is confirmed, only they may give it anything.
 */
export function requireRightfulHolder(ctx: Context, user: User, field: string): void {
  if (user.emailVerifiedAt || !user.openedBy || user.openedBy === staffOf(ctx).userId) return
  throw invalidField(field, 'unconfirmed_account', { email: user.email })
}
