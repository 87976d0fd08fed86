'use client'

import { useTranslations } from 'next-intl'
import { useWatch } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FormField } from '@/components/shell/form/form-field'
import type { BulkAction } from '@/components/shell/table/table-types'
import { changeProducts } from '../actions'
import type { CatalogSetup } from './catalog-setup'
import { categoryOptions } from './category-options'

const CHOICES = {
  price: ['change_price', 'set_price', 'start_sale', 'end_sale'],
  category: ['add_category', 'remove_category'],
} as const

function AmountField({ currency }: { currency: string }) {
  const [t, action] = [useTranslations('catalog'), useWatch({ name: 'action' })]
  if (action === 'end_sale') return null
  if (action === 'set_price')
    return <FormField key="price" name="price" kind="money" currency={currency} label={t('fields.price')} />
  return (
    <FormField
      key="percent"
      name="percent"
      kind="decimal"
      suffix="%"
      label={t('bulk.percent')}
      hint={t(action === 'start_sale' ? 'bulk.sale_hint' : 'bulk.change_hint')}
    />
  )
}

/** The steps for selected products that ask for a value first. */
export function useBulkDialogs({ categories, currency }: CatalogSetup): BulkAction<{ id: number }>[] {
  const [t, { storeId: store_id }] = [useTranslations(), useDashboard()]
  const options = categoryOptions(categories)
  const kinds = options.length > 0 ? (['price', 'category'] as const) : (['price'] as const)
  return kinds.map((kind) => ({
    label: t(`catalog.bulk.${kind}`),
    dialog: (rows, onClose, onDone) => (
      <FormDialog
        title={t(`catalog.bulk.${kind}`)}
        description={t('shell.table.selected', { count: rows.length })}
        submitLabel={t('catalog.bulk.apply')}
        success={t('shell.table.done', { count: rows.length })}
        defaults={{ action: CHOICES[kind][0], category_id: options[0]?.value }}
        action={(values) =>
          changeProducts({
            ...values,
            store_id,
            ids: rows.map(({ id }) => id),
            category_id: Number(values.category_id) || undefined,
          })
        }
        onClose={onClose}
        onSaved={onDone}
        items={[
          {
            name: 'action',
            kind: 'select',
            label: t('catalog.bulk.what'),
            options: CHOICES[kind].map((value) => ({ value, label: t(`catalog.bulk.${value}`) })),
          },
          kind === 'price' ? (
            <AmountField key="amount" currency={currency} />
          ) : (
            { name: 'category_id', kind: 'select', label: t('catalog.bulk.which'), options }
          ),
        ]}
      />
    ),
  }))
}
