import { listLowInventory } from '@/lib/modules/inventory/api/admin'
import { LowStockTable } from '@/lib/modules/inventory/components/low-stock-table'
import { StockHeader } from '@/lib/modules/inventory/components/stock-header'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.tabs.low')

export default async function LowStockPage({ searchParams }: PageProps) {
  const initial = await readList(listLowInventory, searchParams)
  return (
    <>
      <StockHeader tab="low" />
      <LowStockTable initial={initial} />
    </>
  )
}
