'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { FormItem } from '@/components/shell/form/form-field'
import * as actions from '../actions'
import type { ItemStockView, LevelView } from '../shapes'
import { LocationField } from './location-field'

interface LevelDialogProps {
  level: LevelView
  onClose(): void
}

/** The store's own operations ignore `store_id`; the admin's need it. */
export const targetOf = ({ store_id, product_id, variant_id }: ItemStockView) => ({
  store_id,
  product_id,
  variant_id,
})

function useFields() {
  const t = useTranslations('inventory')
  const reason: FormItem = { name: 'reason', label: t('reason'), optional: true }
  // A phone's number pad has no minus.
  const adjustment: FormItem[] = [
    { name: 'quantity', kind: 'integer', label: t('quantity'), half: true },
    {
      name: 'direction',
      kind: 'select',
      label: t('direction'),
      half: true,
      options: (['add', 'take'] as const).map((value) => ({ value, label: t(`directions.${value}`) })),
    },
    { ...reason, placeholder: t('reason_example') },
  ]
  return { reason, adjustment }
}

const EMPTY = null as unknown as number

const NO_ADJUSTMENT = { direction: 'add', quantity: EMPTY, reason: '' }

/** What is no number goes on as it is, for the server to refuse by name. */
const signed = ({ direction, quantity }: typeof NO_ADJUSTMENT) =>
  direction === 'take' && typeof quantity === 'number' ? -Math.abs(quantity) : quantity

export function SetDialog({ level, trigger }: { level: LevelView; trigger: ReactNode }) {
  const t = useTranslations('inventory')
  return (
    <FormDialog
      trigger={trigger}
      title={t('set')}
      description={level.label}
      submitLabel={t('set')}
      success={t('saved')}
      defaults={{ ...targetOf(level), location: level.location, quantity: level.quantity, reason: '' }}
      action={actions.setStock}
      items={[
        { name: 'quantity', kind: 'integer', label: t('on_hand') },
        <LocationField key="location" name="location" label={t('location')} storeId={level.store_id} />,
        useFields().reason,
      ]}
    />
  )
}

export function AdjustDialog({
  item,
  location,
  onClose,
}: {
  item: ItemStockView
  location: string
  onClose(): void
}) {
  const t = useTranslations('inventory')
  return (
    <FormDialog
      onClose={onClose}
      title={t('adjust')}
      description={item.label}
      submitLabel={t('adjust')}
      success={t('saved')}
      defaults={{ ...targetOf(item), location, ...NO_ADJUSTMENT }}
      action={(values) => actions.adjustStock({ ...values, quantity: signed(values) })}
      items={useFields().adjustment.toSpliced(
        2,
        0,
        <LocationField key="location" name="location" label={t('location')} storeId={item.store_id} />,
      )}
    />
  )
}

export function TransferDialog({ level, onClose }: LevelDialogProps) {
  const t = useTranslations('inventory')
  const { label: name, location, available_quantity: count } = level
  return (
    <FormDialog
      onClose={onClose}
      title={t('transfer')}
      description={t('transfer_text', { name, location, count })}
      submitLabel={t('transfer')}
      success={t('saved')}
      defaults={{ ...targetOf(level), from_location: location, to_location: '', quantity: EMPTY, reason: '' }}
      action={actions.transferStock}
      items={[
        { name: 'quantity', kind: 'integer', label: t('quantity') },
        <LocationField key="to" name="to_location" label={t('to_location')} storeId={level.store_id} />,
        useFields().reason,
      ]}
    />
  )
}

export function RemoveDialog({ id, level, onClose }: LevelDialogProps & { id: number }) {
  const t = useTranslations('inventory')
  return (
    <FormDialog
      onClose={onClose}
      title={t('remove')}
      description={t('remove_text', { name: level.label, location: level.location, count: level.quantity })}
      submitLabel={t('remove')}
      success={t('saved')}
      destructive
      defaults={{ id }}
      action={actions.deleteInventory}
    />
  )
}

/** The levels are all of one store. */
export function BulkAdjustDialog({
  levels,
  onClose,
  onDone,
}: {
  levels: LevelView[]
  onClose(): void
  onDone(): void
}) {
  const t = useTranslations('inventory')

  async function adjustAll(values: typeof NO_ADJUSTMENT) {
    const adjustments = levels.map((level) => ({
      ...targetOf(level),
      location: level.location,
      quantity: signed(values),
    }))
    const input = { store_id: levels[0]?.store_id, adjustments, reason: values.reason }
    const result = await actions.adjustStockInBulk(input)
    if (result.ok) return result
    // Every line has the quantity of the one field, which is where its problem belongs.
    const fields = Object.entries(result.error.fields).map(([path, text]) => [path.split('.').at(-1), text])
    return { ...result, error: { ...result.error, fields: Object.fromEntries(fields) } }
  }

  return (
    <FormDialog
      onClose={onClose}
      onSaved={onDone}
      title={t('adjust')}
      description={t('bulk_text', { count: levels.length })}
      submitLabel={t('adjust')}
      success={t('saved')}
      defaults={NO_ADJUSTMENT}
      action={adjustAll}
      items={useFields().adjustment}
    />
  )
}
