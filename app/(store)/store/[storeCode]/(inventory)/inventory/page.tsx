import { getTranslations } from 'next-intl/server'
import { DownloadLink } from '@/components/shell/download-link'
import { importButtons } from '@/lib/modules/contracts'
import { listInventory } from '@/lib/modules/inventory/api/store'
import { StockTable } from '@/lib/modules/inventory/components/stock-table'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('inventory.menu.inventory')

export default async function InventoryPage({ searchParams }: PageProps) {
  const [initial, t] = await Promise.all([
    readList(listInventory, searchParams),
    getTranslations('inventory'),
  ])
  const actions = (
    <>
      <DashboardSlot slot={importButtons} props={{ kind: 'stock' }} />
      <DownloadLink path="/inventory/export" withFilters isCsv>
        {t('export')}
      </DownloadLink>
    </>
  )
  return <StockTable initial={initial} actions={actions} />
}
