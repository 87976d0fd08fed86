import { adminStorePanels } from '@/lib/modules/contracts'
import { readIfAllowed } from '@/lib/next/read'
import { listStoreDomains } from '../api/admin'
import { DomainsPanel } from '../components/domains-panel'

export default [
  adminStorePanels.fill(async ({ storeId }) => {
    const list = await readIfAllowed(listStoreDomains, { id: storeId })
    return list && <DomainsPanel domains={list.domains} />
  }),
]
