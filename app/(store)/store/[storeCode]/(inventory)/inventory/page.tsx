import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listInventory } from '@/lib/modules/inventory/api/store'
import { StockTable } from '@/lib/modules/inventory/components/stock-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.menu.inventory')

export default async function InventoryPage({ searchParams }: PageProps) {
  const [initial, t] = await Promise.all([
    readList(listInventory, searchParams),
    getTranslations('inventory'),
  ])
  return (
    <>
      <PageHeader title={t('menu.inventory')} />
      <StockTable initial={initial} />
    </>
  )
}
