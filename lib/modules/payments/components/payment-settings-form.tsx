'use client'

import { useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import { updatePaymentMethods } from '../actions'
import type { PaymentSettings, StripeView } from '../shapes'
import { StripeConnection } from './stripe-connection'

export function PaymentSettingsForm({ settings, stripe }: { settings: PaymentSettings; stripe: StripeView }) {
  const t = useTranslations('payments')
  const bank = (field: 'account_holder' | 'iban' | 'bic') => ({
    name: `bank_transfer.${field}`,
    label: t(`methods.bank_transfer.fields.${field}`),
  })
  return (
    <Form
      defaults={settings}
      action={updatePaymentMethods}
      main={[
        {
          title: t('stripe.title'),
          items: [
            <StripeConnection key="stripe" stripe={stripe} />,
            stripe.state === 'ready' && { name: 'stripe.enabled', kind: 'switch', label: t('stripe.offer') },
          ],
        },
        {
          title: t('methods.cash.name'),
          items: [
            { name: 'cash.enabled', kind: 'switch', label: t('offer_cash'), hint: t('offer_cash_hint') },
          ],
        },
        {
          title: t('methods.bank_transfer.name'),
          items: [
            {
              name: 'bank_transfer.enabled',
              kind: 'switch',
              label: t('offer_transfer'),
              hint: t('offer_transfer_hint'),
            },
            bank('account_holder'),
            { ...bank('iban'), half: true },
            { ...bank('bic'), half: true, optional: true },
            {
              name: 'bank_transfer.days_to_pay',
              kind: 'integer',
              label: t('days_to_pay'),
              hint: t('days_to_pay_hint'),
              half: true,
            },
          ],
        },
      ]}
    />
  )
}
