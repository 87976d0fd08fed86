import { acrossStores } from '@/db/system'
import { storeDomains } from '../schema'
import { holding } from './claims'

export async function findStoreIdOfDomain(domain: string): Promise<number | undefined> {
  const [row] = await acrossStores()
    .select({ id: storeDomains.storeId })
    .from(storeDomains)
    .where(holding(domain))
  return row?.id
}
