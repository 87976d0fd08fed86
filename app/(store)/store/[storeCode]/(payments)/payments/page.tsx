import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { getPaymentMethods, getStripe } from '@/lib/modules/payments/api/store'
import { PaymentSettingsForm } from '@/lib/modules/payments/components/payment-settings-form'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('payments.menu.payments')

export default async function PaymentsPage() {
  const [settings, stripe, t] = await Promise.all([
    read(getPaymentMethods, {}),
    read(getStripe, {}),
    getTranslations('payments'),
  ])
  return (
    <>
      <PageHeader title={t('menu.payments')} description={t('intro')} />
      <PaymentSettingsForm settings={settings} stripe={stripe} />
    </>
  )
}
