import { useTranslations } from 'next-intl'
import { OrderSection } from '@/components/storefront/order-section'
import { CopyValue } from '@/components/ui/copy-value'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { QrCode } from '@/components/ui/qr-code'
import { payOrder } from '../../actions'
import type { OrderDetailView } from '../../shapes'
import { ProofUpload } from './proof-upload'

export function HowToPay({ order }: { order: OrderDetailView }) {
  const [t, formats] = [useTranslations('orders.shop'), useFormats()]
  const { payment, expires_at } = order
  if (order.payment_status === 'processing') return <Notice>{t('payment_on_its_way')}</Notice>
  const deadline =
    expires_at &&
    t('pay_by', { date: (payment.can_pay_online ? formats.dateTime : formats.date)(expires_at) })
  return (
    <OrderSection title={t('to_pay', { amount: formats.money(order.open_amount, order.currency) })}>
      {order.payment_status === 'failed' && <Notice tone="warning">{t('payment_failed')}</Notice>}
      <p className="text-muted">
        {payment.message} {deadline}
      </p>
      {payment.fields.map(({ key, label, value }) => (
        <CopyValue key={key} label={label} value={value} />
      ))}
      {payment.qr_code && (
        <div className="my-2 flex flex-wrap items-center gap-x-5 gap-y-2">
          <QrCode text={payment.qr_code} label={t('qr_code')} />
          <p className="min-w-32 flex-1 text-muted">{t('qr_hint')}</p>
        </div>
      )}
      {payment.takes_proof && <ProofUpload order={order} />}
      {payment.can_pay_online && (
        <PlainForm
          action={payOrder}
          hidden={{ access_key: order.access_key }}
          className="flex flex-col gap-3"
        >
          <PlainError />
          <SubmitButton>{t('pay_now')}</SubmitButton>
        </PlainForm>
      )}
    </OrderSection>
  )
}
