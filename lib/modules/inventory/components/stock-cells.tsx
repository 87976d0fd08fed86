'use client'

import { ArrowLeftRight, BellRing, Diff, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { NameCell } from '@/components/shell/table/table-rows'
import { Badge } from '@/components/ui/badge'
import { DEFAULT_LOCATION, type ItemStockView, type LevelView } from '../shapes'
import { AdjustDialog, RemoveDialog, TransferDialog } from './stock-dialogs'
import { useIsAcrossStores } from './stock-filters'
import { ThresholdDialog } from './threshold-dialogs'

/** A phone has no room for the location's column, so there it comes before the SKU. */
export function ItemName({
  item,
}: {
  item: Pick<LevelView, 'label' | 'sku' | 'store_name'> & { location?: string }
}) {
  const detail = (
    <>
      {item.location && <span className="sm:hidden">{item.location} · </span>}
      {useIsAcrossStores() && `${item.store_name} · `}
      {item.sku}
    </>
  )
  return <NameCell name={item.label} detail={detail} />
}

export const LowCount = ({ count }: { count: number }) => (
  <Badge tone={count > 0 ? 'warning' : 'danger'}>{count}</Badge>
)

/** For a row of the report, which covers all locations, or for one level. */
export function StockMenu({ item }: { item: ItemStockView | LevelView }) {
  const [t, { can }] = [useTranslations('inventory'), useDashboard()]
  if (!can('inventory.manage')) return null
  const level = 'location' in item ? item : undefined
  const id = level?.id
  return (
    <ActionMenu
      rowName={level ? `${item.label}, ${level.location}` : item.label}
      actions={[
        {
          label: t('adjust'),
          icon: <Diff />,
          dialog: (onClose) => (
            <AdjustDialog item={item} location={level?.location ?? DEFAULT_LOCATION} onClose={onClose} />
          ),
        },
        level !== undefined &&
          level.available_quantity > 0 && {
            label: t('transfer'),
            icon: <ArrowLeftRight />,
            dialog: (onClose) => <TransferDialog level={level} onClose={onClose} />,
          },
        {
          label: t('set_threshold'),
          icon: <BellRing />,
          dialog: (onClose) => <ThresholdDialog item={item} onClose={onClose} />,
        },
        level !== undefined &&
          typeof id === 'number' && {
            label: t('remove'),
            icon: <Trash2 />,
            destructive: true,
            dialog: (onClose) => <RemoveDialog {...{ id, level, onClose }} />,
          },
      ]}
    />
  )
}

/** The history of a row's variant, or of its whole product. */
export function useHistoryHref(of: 'variant_id' | 'product_id' = 'variant_id') {
  const { href, surface } = useDashboard()
  return (item: Pick<ItemStockView, typeof of | 'store_id'>) => {
    const path = `/inventory/history?${of}=${item[of]}`
    return surface === 'admin' ? `/admin${path}&store_id=${item.store_id}` : href(path)
  }
}
