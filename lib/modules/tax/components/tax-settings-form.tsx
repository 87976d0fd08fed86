'use client'

import { useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import { Card, Facts } from '@/components/ui/card'
import { Money } from '@/components/ui/formatted'
import { updateTaxSettings } from '../actions'
import type { TaxSettingsView } from '../shapes'

export function TaxSettingsForm({ settings }: { settings: TaxSettingsView }) {
  const t = useTranslations('tax')
  const { currency, distance_sales: sales, ...defaults } = settings
  const field = (name: keyof typeof defaults) => ({
    name,
    label: t(`fields.${name}`),
    hint: t(`hints.${name}`),
  })
  const isOver = Math.max(sales.this_year, sales.last_year) > settings.oss_threshold
  const rule = settings.is_small_business
    ? 'none'
    : settings.always_destination || isOver
      ? 'destination'
      : 'own'
  const figures = (
    <Card title={t('abroad')} description={t('abroad_hint')}>
      <Facts
        items={[
          [t('this_year'), <Money key="now" amount={sales.this_year} currency={currency} />],
          [t('last_year'), <Money key="then" amount={sales.last_year} currency={currency} />],
          [t('charged_now'), t(`rules.${rule}`)],
        ]}
      />
    </Card>
  )
  return (
    <Form
      defaults={defaults}
      action={updateTaxSettings}
      belowSide={figures}
      main={[
        {
          title: t('business'),
          items: [
            { ...field('vat_number'), optional: true },
            { ...field('prices_include_tax'), kind: 'switch' },
            { ...field('is_small_business'), kind: 'switch' },
          ],
        },
        {
          title: t('oss'),
          items: [
            { ...field('always_destination'), kind: 'switch' },
            { ...field('oss_threshold'), kind: 'money', currency },
          ],
        },
      ]}
    />
  )
}
