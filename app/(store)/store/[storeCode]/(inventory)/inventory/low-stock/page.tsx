import { getStockSettings, listLowInventory } from '@/lib/modules/inventory/api/store'
import { LowStockTable } from '@/lib/modules/inventory/components/low-stock-table'
import { StockHeader } from '@/lib/modules/inventory/components/stock-header'
import { DefaultThreshold } from '@/lib/modules/inventory/components/threshold-dialogs'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.tabs.low')

export default async function LowStockPage({ searchParams }: PageProps) {
  const [initial, settings] = await Promise.all([
    readList(listLowInventory, searchParams),
    read(getStockSettings, {}),
  ])
  return (
    <>
      <StockHeader tab="low">
        <DefaultThreshold settings={settings} />
      </StockHeader>
      <LowStockTable initial={initial} />
    </>
  )
}
