'use client'

import { History } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DataTable } from '@/components/shell/table/data-table'
import type { Column, ListReply } from '@/components/shell/table/table-types'
import { Time } from '@/components/ui/formatted'
import { MOVEMENT_KINDS, type MovementView } from '../shapes'
import { ItemName } from './stock-cells'
import { useItemFilter, useLocationFilter, useStoreFilter } from './stock-filters'

/** A movement in words: what happened, why and by whom, and the figures that changed. */
export function useMovementWords() {
  const t = useTranslations('inventory')
  return {
    what({ kind, other_location: location, quantity_before, quantity_after }: MovementView) {
      if (!location) return t(`kinds.${kind}`)
      return t(quantity_after > quantity_before ? 'moved_from' : 'moved_to', { location })
    },
    why: ({ order_number, reason }: MovementView) =>
      order_number ? t('for_order', { number: order_number }) : reason,
    figures: (movement: MovementView) =>
      [
        [t('on_hand'), movement.quantity_before, movement.quantity_after],
        [t('reserved'), movement.reserved_before, movement.reserved_after],
      ].flatMap(([name, before, after]) => (before === after ? [] : `${name} ${before} → ${after}`)),
  }
}

function Change({ before, after }: { before: number; after: number }) {
  if (before === after) return <span className="text-muted">{after}</span>
  return (
    <span className="whitespace-nowrap">
      <span className="text-muted">{before} → </span>
      <span className="font-medium">{after}</span>
    </span>
  )
}

const Quiet = ({ text, className = '' }: { text: ReactNode; className?: string }) => (
  <span className={`block text-[0.8125rem] text-muted wrap-anywhere ${className}`}>{text}</span>
)

function useColumns(): Column<MovementView>[] {
  const [t, { what, why, figures }] = [useTranslations('inventory'), useMovementWords()]
  return [
    { header: t('item'), cell: (movement) => <ItemName item={movement} /> },
    { header: t('location'), from: 'sm', cell: (movement) => movement.location },
    {
      header: t('change'),
      cell: (movement) => (
        <>
          {what(movement)}
          <Quiet text={why(movement)} />
          <Quiet className="md:hidden" text={figures(movement).join(' · ')} />
          <Quiet className="xl:hidden" text={movement.user_name} />
          <Quiet className="xl:hidden" text={<Time value={movement.created_at} withTime />} />
        </>
      ),
    },
    {
      header: t('on_hand'),
      from: 'md',
      alignEnd: true,
      cell: (movement) => <Change before={movement.quantity_before} after={movement.quantity_after} />,
    },
    {
      header: t('reserved'),
      from: 'md',
      alignEnd: true,
      cell: (movement) => <Change before={movement.reserved_before} after={movement.reserved_after} />,
    },
    {
      header: t('when'),
      sort: 'created_at',
      from: 'xl',
      cell: (movement) => (
        <>
          <Time value={movement.created_at} withTime />
          <Quiet text={movement.user_name} />
        </>
      ),
    },
  ]
}

export function MovementTable({ initial }: { initial: ListReply<'movements', MovementView> }) {
  const t = useTranslations('inventory')
  const kinds = MOVEMENT_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))
  return (
    <DataTable
      path="/inventory/movements"
      items="movements"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('search')}
      filters={[
        ...useStoreFilter(),
        ...useItemFilter('product_id'),
        ...useItemFilter('variant_id'),
        ...useLocationFilter(),
        { name: 'kind', label: t('all_changes'), options: kinds },
      ]}
      columns={useColumns()}
      rowKey={(movement) => movement.id}
      empty={{ icon: <History />, title: t('no_history'), text: t('no_history_text') }}
    />
  )
}
