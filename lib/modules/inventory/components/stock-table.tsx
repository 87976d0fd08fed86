'use client'

import { ListChecks, Pencil, Warehouse } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import type { BulkAction, Column, ListReply } from '@/components/shell/table/table-types'
import { Button } from '@/components/ui/button'
import type { LevelView } from '../shapes'
import { ItemName, LowCount, StockMenu, useHistoryHref } from './stock-cells'
import { BulkAdjustDialog, SetDialog } from './stock-dialogs'
import { useIsAcrossStores, useLocationFilter, useStoreFilter } from './stock-filters'
import { StockHeader } from './stock-header'

function OnHand({ level }: { level: LevelView }) {
  const t = useTranslations('inventory')
  if (!useDashboard().can('inventory.manage')) return level.quantity
  const { label: name, quantity } = level
  const trigger = (
    <Button size="small" aria-label={t('set_for', { name, quantity })} className="tabular-nums sm:min-w-16">
      {quantity}
      <Pencil className="size-3! text-muted max-sm:hidden" />
    </Button>
  )
  return (
    <div className="-mr-2 flex items-center justify-end sm:gap-1">
      <SetDialog level={level} trigger={trigger} />
      <StockMenu item={level} />
    </div>
  )
}

export function useLevelColumns(): Column<LevelView>[] {
  const t = useTranslations('inventory')
  return [
    { header: t('item'), sort: 'label', cell: (level) => <ItemName item={level} /> },
    { header: t('location'), from: 'sm', cell: (level) => level.location },
    { header: t('reserved'), from: 'md', alignEnd: true, cell: (level) => level.reserved_quantity },
    {
      header: t('available'),
      sort: 'available_quantity',
      alignEnd: true,
      cell: ({ is_low, available_quantity: count }) => (is_low ? <LowCount count={count} /> : count),
    },
    { header: t('on_hand'), sort: 'quantity', alignEnd: true, cell: (level) => <OnHand level={level} /> },
  ]
}

export const levelKey = (level: LevelView) => `${level.variant_id} ${level.location}`

export function StockTable({
  initial,
  actions,
}: {
  initial: ListReply<'inventory', LevelView>
  actions?: ReactNode
}) {
  const [t, { can }] = [useTranslations('inventory'), useDashboard()]
  // A row already has two controls, so the boxes show only when asked for.
  const [isSelecting, setSelecting] = useState(false)
  const maySelect = !useIsAcrossStores() && can('inventory.manage')
  const adjust: BulkAction<LevelView> = {
    label: t('adjust'),
    dialog: (levels, onClose, onDone) => <BulkAdjustDialog {...{ levels, onClose, onDone }} />,
  }
  return (
    <>
      <StockHeader tab="levels">
        {maySelect && (
          <Button onClick={() => setSelecting(!isSelecting)}>
            <ListChecks />
            {t(isSelecting ? 'stop_selecting' : 'select')}
          </Button>
        )}
        {actions}
      </StockHeader>
      <DataTable
        path="/inventory"
        items="inventory"
        initial={initial}
        defaultSort="label"
        searchLabel={t('search')}
        filters={[
          ...useStoreFilter(),
          ...useLocationFilter(),
          { name: 'low_stock', label: t('all_levels'), options: [{ value: 'true', label: t('low_only') }] },
        ]}
        columns={useLevelColumns()}
        rowKey={levelKey}
        rowHref={useHistoryHref()}
        bulkActions={maySelect && isSelecting ? [adjust] : []}
        empty={{ icon: <Warehouse />, title: t('empty'), text: t('empty_text') }}
      />
    </>
  )
}
