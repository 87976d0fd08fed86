import { useLocale, useTranslations } from 'next-intl'
import { Columns, Timeline } from '@/components/shell/page'
import { OrderSummary } from '@/components/storefront/order-summary'
import { Card, Facts } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import type { ManagedOrderView } from '../shapes'
import { addressLines } from './address-lines'

export function OrderDetail({ order }: { order: ManagedOrderView }) {
  const [t, formats, language] = [useTranslations('orders'), useFormats(), useLocale()]
  const money = (amount: number) => formats.money(amount, order.currency)
  const [shipTo, billTo] = [order.shipping_address, order.billing_address].map((address) =>
    addressLines(address, language),
  )
  const entries = order.timeline.map(({ id, kind, amount, note, user_name, created_at }) => ({
    id,
    title: t(`timeline.${kind}`, { amount: money(amount ?? 0) }),
    detail: [note, user_name].filter(Boolean).join(' · '),
    at: created_at,
  }))
  const email = (
    <a href={`mailto:${order.email}`} className="text-accent hover:underline">
      {order.email}
    </a>
  )

  const side = (
    <>
      <Card title={t('customer')}>
        <Facts
          items={[
            [t(order.customer_id ? 'with_account' : 'guest'), order.customer_name],
            [t('email'), email],
            [t('shop.address'), shipTo],
            [t('billing_address'), billTo !== shipTo && billTo],
            [t('shop.notes'), order.notes],
          ]}
        />
      </Card>
      <Card title={t('payment_and_shipping')}>
        <Facts
          items={[
            [t('payment'), order.payment.name],
            [t('open_amount'), order.open_amount > 0 && money(order.open_amount)],
            [t('shop.shipping'), order.shipping_method],
            [t('shop.tracking_number'), order.tracking_number],
          ]}
        />
      </Card>
    </>
  )
  return (
    <Columns side={side}>
      <Card title={t('items')}>
        <OrderSummary
          order={order}
          note={({ sku, shipped_quantity: count }) =>
            order.fulfillment_status === 'partial' ? `${sku} · ${t('shipped_count', { count })}` : sku
          }
        />
      </Card>
      <Card title={t('timeline.title')}>
        <Timeline entries={entries} />
      </Card>
    </Columns>
  )
}
