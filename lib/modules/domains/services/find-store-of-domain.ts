import { and, eq, isNotNull } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { storeDomains } from '../schema'

export async function findStoreIdOfDomain(domain: string): Promise<number | undefined> {
  const [row] = await acrossStores()
    .select({ id: storeDomains.storeId })
    .from(storeDomains)
    .where(and(eq(storeDomains.domain, domain), isNotNull(storeDomains.verifiedAt)))
  return row?.id
}
