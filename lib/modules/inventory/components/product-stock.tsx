'use client'

import { useTranslations } from 'next-intl'
import { Timeline } from '@/components/shell/page'
import { TableRows } from '@/components/shell/table/table-rows'
import { TextLink } from '@/components/shell/text-link'
import { Card } from '@/components/ui/card'
import type { LevelView, MovementView } from '../shapes'
import { useMovementWords } from './movement-table'
import { useHistoryHref } from './stock-cells'
import { levelKey, useLevelColumns } from './stock-table'

interface ProductStockProps {
  levels: LevelView[]
  movements: MovementView[]
}

export function ProductStock({ levels, movements }: ProductStockProps) {
  const [t, historyOf, { what, why, figures }] = [
    useTranslations('inventory'),
    useHistoryHref('product_id'),
    useMovementWords(),
  ]
  const hasVariants = new Set(levels.map((level) => level.variant_id)).size > 1
  const entries = movements.map((movement) => ({
    id: movement.id,
    at: movement.created_at,
    title: [what(movement), hasVariants && movement.sku, movement.location].filter(Boolean).join(' · '),
    detail: [...figures(movement), why(movement), movement.user_name].filter(Boolean).join(' · '),
  }))
  return (
    <Card title={t('menu.inventory')} flush>
      <TableRows rows={levels} columns={useLevelColumns()} rowKey={levelKey} />
      {movements[0] && (
        <div className="border-t p-4 sm:px-5">
          <div className="mb-4 flex justify-between gap-3 text-sm">
            <h3 className="font-semibold">{t('latest')}</h3>
            <TextLink href={historyOf(movements[0])}>{t('whole_history')}</TextLink>
          </div>
          <Timeline entries={entries} />
        </div>
      )}
    </Card>
  )
}
