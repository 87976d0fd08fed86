import { like } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { hashPassword } from '@/lib/auth/passwords'
import { firstFree, slugify } from '@/lib/i18n/slugs'
import type { Context } from '@/lib/kernel/context'
import { users } from '../schema'
import { findUser } from './find-user'

export type User = typeof users.$inferSelect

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
      .values({ ...values, email, username, passwordHash })
      .onConflictDoNothing()
      .returning()
    if (created.length > 0) return { ...one(created), isNew: true }
    const existing = await findUser(ctx, email)
    if (existing) return { ...existing, isNew: false }
  }
}
