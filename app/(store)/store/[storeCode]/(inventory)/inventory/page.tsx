import { listInventory } from '@/lib/modules/inventory/api/store'
import { StockTable } from '@/lib/modules/inventory/components/stock-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.menu.inventory')

export default async function InventoryPage({ searchParams }: PageProps) {
  return <StockTable initial={await readList(listInventory, searchParams)} />
}
