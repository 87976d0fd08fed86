'use client'

import { PackageCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { DataTable } from '@/components/shell/table/data-table'
import type { ListReply } from '@/components/shell/table/table-types'
import type { ItemStockView } from '../shapes'
import { ItemName, LowCount, StockMenu, useHistoryHref } from './stock-cells'
import { useStoreFilter } from './stock-filters'

export function LowStockTable({ initial }: { initial: ListReply<'items', ItemStockView> }) {
  const t = useTranslations('inventory')
  return (
    <DataTable<'items', ItemStockView>
      path="/inventory/low-stock"
      items="items"
      initial={initial}
      defaultSort="available_quantity"
      searchLabel={t('search')}
      filters={useStoreFilter()}
      columns={[
        { header: t('item'), sort: 'label', cell: (item) => <ItemName item={item} /> },
        { header: t('on_hand'), from: 'md', alignEnd: true, cell: (item) => item.quantity },
        { header: t('reserved'), from: 'md', alignEnd: true, cell: (item) => item.reserved_quantity },
        { header: t('threshold'), from: 'sm', alignEnd: true, cell: (item) => item.low_stock_threshold },
        {
          header: t('available'),
          sort: 'available_quantity',
          alignEnd: true,
          cell: (item) => (
            <div className="flex items-center justify-end gap-2">
              <LowCount count={item.available_quantity} />
              <StockMenu item={item} />
            </div>
          ),
        },
      ]}
      rowKey={(item) => item.variant_id}
      rowHref={useHistoryHref()}
      empty={{ icon: <PackageCheck />, title: t('none_low'), text: t('none_low_text') }}
    />
  )
}
