import { getMerchantStats, listMerchants } from '@/lib/modules/tenancy/api/admin'
import { MerchantTable } from '@/lib/modules/tenancy/components/merchant-table'
import { StateTotals } from '@/lib/modules/tenancy/components/state-badges'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readList } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.merchants')

export default async function MerchantsPage({ searchParams }: PageProps) {
  return (
    <MerchantTable
      initial={await readList(listMerchants, searchParams)}
      totals={<StateTotals {...(await read(getMerchantStats, {}))} />}
    />
  )
}
