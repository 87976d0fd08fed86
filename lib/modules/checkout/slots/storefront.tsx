import { getTranslations } from 'next-intl/server'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { orderSections } from '@/lib/modules/contracts'
import { getOrderByKey } from '@/lib/modules/orders'
import { shop } from '@/lib/next/read'
import { reopenOrder } from '../actions'

export default [
  orderSections.fill(async ({ accessKey }) => {
    const [{ ctx }, t] = await Promise.all([shop(), getTranslations('checkout.shop')])
    const { payment, status, paid_total } = await getOrderByKey(ctx, accessKey)
    if (!payment.can_pay_online || status !== 'pending' || paid_total > 0) return null
    return (
      <PlainForm
        action={reopenOrder}
        hidden={{ access_key: accessKey, session_id: 'current' }}
        className="-mt-5 flex flex-col gap-3"
      >
        <SubmitButton variant="secondary">{t('change_order')}</SubmitButton>
        <PlainError />
      </PlainForm>
    )
  }, 1),
]
