import { listStockMovements } from '@/lib/modules/inventory/api/store'
import { MovementTable } from '@/lib/modules/inventory/components/movement-table'
import { StockHeader } from '@/lib/modules/inventory/components/stock-header'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.tabs.history')

export default async function StockHistoryPage({ searchParams }: PageProps) {
  const initial = await readList(listStockMovements, searchParams)
  return (
    <>
      <StockHeader tab="history" />
      <MovementTable initial={initial} />
    </>
  )
}
