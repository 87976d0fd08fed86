'use client'

import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { NumberInput } from '@/components/shell/form/number-input'
import { Thumbnail } from '@/components/ui/thumbnail'
import type { OrderView } from '../shapes'
import { itemName } from './units'

type Item = OrderView['items'][number]

function Row({ item, most }: { item: Item; most: number }) {
  const t = useTranslations('orders.steps')
  const { field } = useController({ name: `quantities.i${item.id}` })
  return (
    <li className="flex items-center gap-3 text-sm">
      <Thumbnail src={item.image_url} className="size-10" />
      <span className="min-w-0 flex-1 font-medium wrap-anywhere">{itemName(item)}</span>
      <span className="w-16 shrink-0">
        <NumberInput {...field} digits={0} aria-label={t('quantity_of', { name: itemName(item) })} />
      </span>
      <span className="min-w-10 whitespace-nowrap text-muted">{t('of', { count: most })}</span>
    </li>
  )
}

/** A quantity for each line that has any to choose from, in the form's `quantities`. */
export function UnitsField({ items, most }: { items: Item[]; most(item: Item): number }) {
  return (
    <ul className="flex flex-col gap-3">
      {items.filter(most).map((item) => (
        <Row key={item.id} item={item} most={most(item)} />
      ))}
    </ul>
  )
}
