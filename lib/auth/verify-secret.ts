import { eq } from 'drizzle-orm'
import { installation } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { SetupError } from '@/lib/config/read-variables'
import { sign } from './keys'

const KEY = 'secret_fingerprint'

/** Ties the database to the first secret used with it: any other would void every token and link. */
export async function verifySecret(): Promise<void> {
  const db = acrossStores()
  const value = sign('fingerprint', KEY)
  await db.insert(installation).values({ key: KEY, value }).onConflictDoNothing()
  const [stored] = await db.select().from(installation).where(eq(installation.key, KEY))
  if (stored?.value !== value) {
    throw new SetupError('STOA_SECRET is not the one that this database was set up with: set the original.')
  }
}
