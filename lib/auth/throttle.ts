import { eq, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { signInAttempts } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { settings } from '@/lib/config/settings'
import type { Context } from '@/lib/kernel/context'
import { rateLimitExceeded } from '@/lib/kernel/errors'
import { sign } from './keys'

const WINDOW_MS = 15 * 60_000
const PER_ACCOUNT = 10
const PER_ADDRESS = 100

async function countAttempt(ctx: Context, key: string, limit: number): Promise<void> {
  const now = ctx.now()
  const over = sql`${signInAttempts.resetsAt} <= ${now.toISOString()}`
  const row = one(
    await acrossStores()
      .insert(signInAttempts)
      .values({ key, attempts: 1, resetsAt: new Date(now.getTime() + WINDOW_MS) })
      .onConflictDoUpdate({
        target: signInAttempts.key,
        set: {
          attempts: sql`case when ${over} then 1 else ${signInAttempts.attempts} + 1 end`,
          resetsAt: sql`case when ${over} then excluded.resets_at else ${signInAttempts.resetsAt} end`,
        },
      })
      .returning(),
  )
  if (row.attempts > limit * settings().RATE_LIMIT_FACTOR) {
    throw rateLimitExceeded({ retry_after: Math.ceil((row.resetsAt.getTime() - now.getTime()) / 1000) })
  }
}

// Signed, because what people type as their name is sometimes their password.
const accountKey = (account: string) => sign('throttle', `account ${account.toLowerCase()}`)

export async function clearAttempts(ctx: Context, account: string): Promise<void> {
  await acrossStores(ctx)
    .delete(signInAttempts)
    .where(eq(signInAttempts.key, accountKey(account)))
}

/** Counts something that costs others, such as a mail, whether or not it succeeds. Call it outside a transaction. */
export const limitAttempts = (ctx: Context, what: string, limit: number) =>
  countAttempt(ctx, sign('throttle', what.toLowerCase()), limit)

/**
 * Runs a password check under the limits on failed attempts. The attempt is counted first and taken
 * back on success, so that guesses sent at the same moment cannot slip past the count.
 */
export async function throttled<T>(
  ctx: Context,
  who: { account: string; address: string },
  check: () => Promise<T>,
): Promise<T> {
  const address = sign('throttle', `address ${who.address}`)
  await countAttempt(ctx, address, PER_ADDRESS)
  await countAttempt(ctx, accountKey(who.account), PER_ACCOUNT)
  const result = await check()
  await clearAttempts(ctx, who.account)
  await acrossStores()
    .update(signInAttempts)
    .set({ attempts: sql`${signInAttempts.attempts} - 1` })
    .where(eq(signInAttempts.key, address))
  return result
}
