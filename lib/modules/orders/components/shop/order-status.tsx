import { Check } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import { OrderSummary } from '@/components/storefront/order-summary'
import { Facts } from '@/components/ui/card'
import { CopyValue } from '@/components/ui/copy-value'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import type { OrderView } from '../../shapes'
import { addressLines } from '../address-lines'

function Progress({ order }: { order: OrderView }) {
  const t = useTranslations('orders.shop.progress')
  const isSent = order.fulfillment_status === 'fulfilled'
  const isPaid = order.payment_status === 'paid'
  const sent = order.is_pickup ? (isSent ? 'collected' : 'to_collect') : isSent ? 'shipped' : 'to_ship'
  const steps = [
    { label: t('placed'), done: true },
    { label: t(isPaid ? 'paid' : 'to_pay'), done: isPaid },
    { label: t(sent), done: isSent },
  ]
  return (
    <ol className="grid grid-cols-3 gap-2 text-sm">
      {steps.map(({ label, done }) => (
        <li
          key={label}
          className={`flex gap-1.5 border-t-4 pt-3 ${done ? 'border-accent font-medium' : 'text-muted'}`}
        >
          {done && <Check className="mt-0.5 size-4 text-accent max-lg:hidden" />}
          <span className="min-w-0">{label}</span>
        </li>
      ))}
    </ol>
  )
}

/** An order as its buyer follows it. */
export function OrderStatus({ order }: { order: OrderView }) {
  const [t, formats, language] = [useTranslations('orders.shop'), useFormats(), useLocale()]
  return (
    <div className="grid grid-cols-1 items-start gap-10 md:grid-cols-2">
      <div className="flex flex-col gap-8">
        {order.status === 'cancelled' ? (
          <Notice tone="warning">{t('cancelled')}</Notice>
        ) : (
          <Progress order={order} />
        )}
        {order.open_amount > 0 && (
          <section className="flex flex-col gap-2">
            <h2 className="heading text-2xl">
              {t('to_pay', { amount: formats.money(order.open_amount, order.currency) })}
            </h2>
            <p className="mb-2 text-sm text-muted">{order.payment.message}</p>
            {order.payment.fields.map(({ key, label, value }) => (
              <CopyValue key={key} label={label} value={value} />
            ))}
          </section>
        )}
        <Facts
          items={[
            [t('tracking_number'), order.tracking_number],
            [t('shipping'), order.shipping_method],
            [t('payment'), order.payment.name],
            [t('address'), addressLines(order.shipping_address, language)],
            [t('notes'), order.notes],
          ]}
        />
        <p className="text-sm text-muted">{t('keep_link')}</p>
      </div>
      <div className="rounded-card bg-sunken p-5 sm:p-7">
        <OrderSummary order={order} />
      </div>
    </div>
  )
}
