'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { updateInvoiceSettings } from '../actions'
import type { InvoiceSettingsView } from '../shapes'

export function InvoiceSettingsForm({
  settings: { vat_number, is_complete, ...defaults },
}: {
  settings: InvoiceSettingsView
}) {
  const t = useTranslations('invoices')
  const field = (name: keyof typeof defaults) => ({ name, label: t(`fields.${name}`) })
  return (
    <Form
      defaults={defaults}
      action={updateInvoiceSettings}
      readOnly={!useDashboard().can('invoices.manage')}
      main={[
        {
          title: t('paper.seller'),
          description: t('seller_hint'),
          items: [
            field('legal_name'),
            field('street'),
            { ...field('postal_code'), half: true },
            { ...field('city'), half: true },
            { ...field('registration'), optional: true },
            { ...field('footer'), kind: 'textarea', optional: true },
          ],
        },
      ]}
      side={[
        {
          title: t('numbering'),
          description: t('numbering_hint'),
          items: [field('invoice_prefix'), field('credit_note_prefix')],
        },
      ]}
    />
  )
}
