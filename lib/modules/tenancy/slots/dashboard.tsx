import { adminWidgets } from '@/lib/modules/contracts'
import { readIfAllowed } from '@/lib/next/read'
import { listStores } from '../api/admin'
import { StoreCard } from '../components/store-table'

export default [
  adminWidgets.fill(async () => {
    const newest = await readIfAllowed(listStores, { limit: 8 })
    return newest && <StoreCard stores={newest.stores} />
  }),
]
