'use client'

import { Pencil, Warehouse } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import type { Column, ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { setStock } from '../actions'
import type { LevelView } from '../shapes'

function OnHand({ level }: { level: LevelView }) {
  const t = useTranslations('inventory')
  if (!useDashboard().can('inventory.manage')) return level.quantity
  const { product_id, variant_id, location, quantity } = level
  return (
    <FormDialog
      trigger={
        <Button
          size="small"
          aria-label={t('set_for', { name: level.label, quantity })}
          className="min-w-16 tabular-nums"
        >
          {quantity}
          <Pencil className="size-3! text-muted" />
        </Button>
      }
      title={t('set')}
      description={level.label}
      submitLabel={t('set')}
      success={t('saved')}
      defaults={{ product_id, variant_id, location, quantity, reason: '' }}
      action={setStock}
      items={[
        { name: 'quantity', kind: 'integer', label: t('on_hand'), half: true },
        { name: 'location', label: t('location'), hint: t('location_hint'), half: true },
        { name: 'reason', label: t('reason'), optional: true },
      ]}
    />
  )
}

function useColumns(): Column<LevelView>[] {
  const t = useTranslations('inventory')
  return [
    { header: t('item'), sort: 'label', cell: ({ label, sku }) => <NameCell name={label} detail={sku} /> },
    { header: t('location'), from: 'sm', cell: (level) => level.location },
    { header: t('reserved'), from: 'md', alignEnd: true, cell: (level) => level.reserved_quantity },
    {
      header: t('available'),
      sort: 'available_quantity',
      alignEnd: true,
      cell: ({ is_low, available_quantity: count }) =>
        is_low ? <Badge tone={count > 0 ? 'warning' : 'danger'}>{count}</Badge> : count,
    },
    { header: t('on_hand'), sort: 'quantity', alignEnd: true, cell: (level) => <OnHand level={level} /> },
  ]
}

const rowKey = (level: LevelView) => `${level.variant_id} ${level.location}`

export function StockTable({ initial }: { initial: ListReply<'inventory', LevelView> }) {
  const t = useTranslations('inventory')
  return (
    <DataTable
      path="/inventory"
      items="inventory"
      initial={initial}
      defaultSort="label"
      searchLabel={t('search')}
      filters={[
        { name: 'low_stock', label: t('all_levels'), options: [{ value: 'true', label: t('low_only') }] },
      ]}
      columns={useColumns()}
      rowKey={rowKey}
      empty={{ icon: <Warehouse />, title: t('empty'), text: t('empty_text') }}
    />
  )
}

export function ProductStock({ levels }: { levels: LevelView[] }) {
  return (
    <Card title={useTranslations('inventory')('menu.inventory')} flush>
      <TableRows rows={levels} columns={useColumns()} rowKey={rowKey} />
    </Card>
  )
}
