import { getStoreStats, listStores } from '@/lib/modules/tenancy/api/admin'
import { StateTotals } from '@/lib/modules/tenancy/components/state-badges'
import { StoreTable } from '@/lib/modules/tenancy/components/store-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readList } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.stores')

export default async function StoresPage({ searchParams }: PageProps) {
  return (
    <StoreTable
      initial={await readList(listStores, searchParams)}
      totals={<StateTotals {...(await read(getStoreStats, {}))} />}
    />
  )
}
