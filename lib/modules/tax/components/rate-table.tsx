'use client'

import { Percent, Plus, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Time, useFormats } from '@/components/ui/formatted'
import type { Option } from '@/components/ui/inputs'
import { deleteTaxRate, setTaxRate } from '../actions'
import type { RateInput, RateView } from '../shapes'

const CLASSES = ['standard', 'intermediate', 'reduced', 'super_reduced'] as const
const TONES = { current: 'success', future: 'accent', past: 'neutral' } as const

export function AddRate({
  countries,
  country,
  today,
}: {
  countries: Option[]
  country: string
  today: string
}) {
  const t = useTranslations('tax')
  const classes = CLASSES.map((value) => ({ value, label: t(`classes.${value}`) }))
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <Plus />
          {t('add_rate')}
        </Button>
      }
      title={t('add_rate')}
      description={t('add_rate_text')}
      submitLabel={t('add_rate')}
      success={t('rate_saved')}
      defaults={{ country, tax_class: 'standard', valid_from: today } as RateInput}
      action={setTaxRate}
      items={[
        { name: 'country', kind: 'select', options: countries, label: t('country'), half: true },
        { name: 'tax_class', kind: 'select', options: classes, label: t('class'), half: true },
        { name: 'rate', kind: 'decimal', suffix: '%', label: t('rate'), half: true },
        { name: 'valid_from', kind: 'date', label: t('valid_from'), half: true },
      ]}
    />
  )
}

function RateMenu({ rate }: { rate: RateView }) {
  const [t, formats] = [useTranslations(), useFormats()]
  const name = `${rate.country_name}, ${formats.percent(rate.rate)}`
  const dialog = (onClose: () => void) => (
    <FormDialog
      destructive
      onClose={onClose}
      title={t('tax.delete_rate', { name })}
      description={t('tax.delete_rate_text')}
      submitLabel={t('common.delete')}
      defaults={{ id: rate.id }}
      action={deleteTaxRate}
    />
  )
  return (
    <ActionMenu
      rowName={name}
      actions={[rate.is_own && { label: t('common.delete'), icon: <Trash2 />, destructive: true, dialog }]}
    />
  )
}

export function RateTable({ initial }: { initial: ListReply<'tax_rates', RateView> }) {
  const [t, shell, formats] = [useTranslations('tax'), useTranslations('shell'), useFormats()]
  const states = (['current', 'future', 'past'] as const).map((value) => ({
    value,
    label: t(`states.${value}`),
  }))
  return (
    <DataTable<'tax_rates', RateView>
      path="/tax/rates"
      items="tax_rates"
      initial={initial}
      defaultSort=""
      searchLabel={t('search')}
      filters={[{ name: 'state', label: t('any_state'), options: states }]}
      rowKey={({ id, is_own }) => `${id} ${is_own}`}
      empty={{ icon: <Percent />, title: t('no_rates') }}
      columns={[
        {
          header: t('country'),
          cell: (rate) => <NameCell name={rate.country_name} detail={t(`classes.${rate.tax_class}`)} />,
        },
        { header: t('valid_from'), from: 'sm', cell: (rate) => <Time value={`${rate.valid_from}T12:00Z`} /> },
        {
          header: t('state'),
          cell: ({ state }) => <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>,
        },
        { header: t('rate'), alignEnd: true, cell: ({ rate }) => formats.percent(rate) },
        { header: shell('actions'), alignEnd: true, cell: (rate) => <RateMenu rate={rate} /> },
      ]}
    />
  )
}
