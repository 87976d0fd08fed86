import { and, eq, inArray } from 'drizzle-orm'
import { installation } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { SetupError } from '@/lib/config/read-variables'
import { settings } from '@/lib/config/settings'
import { sign } from './keys'

const KEY = 'secret_fingerprint'

/** Ties the database to its secret, as any other would void every token and link. Naming the old one hands it over. */
export async function verifySecret(): Promise<void> {
  const db = acrossStores()
  const value = sign('fingerprint', KEY)
  await db.insert(installation).values({ key: KEY, value }).onConflictDoNothing()
  const previous = settings().STOA_PREVIOUS_SECRETS.map((secret) => sign('fingerprint', KEY, secret))
  await db
    .update(installation)
    .set({ value })
    .where(and(eq(installation.key, KEY), inArray(installation.value, previous)))
  const [stored] = await db.select().from(installation).where(eq(installation.key, KEY))
  if (stored?.value !== value) {
    throw new SetupError('STOA_SECRET is not the one that this database was set up with: set the original.')
  }
}
