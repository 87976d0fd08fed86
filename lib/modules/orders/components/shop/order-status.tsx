import { Check } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { OrderSection } from '@/components/storefront/order-section'
import { OrderSummary } from '@/components/storefront/order-summary'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { Facts } from '@/components/ui/card'
import { Money, Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { addressLines } from '@/lib/modules/contracts'
import type { OrderDetailView, OrderView } from '../../shapes'
import { TrackingLink } from '../tracking-link'
import { unitsText } from '../units'
import { HowToPay } from './how-to-pay'

function Progress({ order }: { order: OrderView }) {
  const t = useTranslations('orders.shop.progress')
  const isSent = order.fulfillment_status === 'fulfilled'
  const isPaid = order.paid_at !== null
  const sent = order.is_pickup ? (isSent ? 'collected' : 'to_collect') : isSent ? 'shipped' : 'to_ship'
  const steps = [
    { label: t('placed'), done: true },
    { label: t(isPaid ? 'paid' : 'to_pay'), done: isPaid },
    { label: t(order.needs_shipping ? sent : 'download'), done: isSent },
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

function History({ order }: { order: OrderDetailView }) {
  const t = useTranslations('orders.shop')
  const entry = (key: string, at: string, title: ReactNode, detail: string) => (
    <div key={key}>
      <p className="flex flex-wrap gap-x-3 font-medium wrap-anywhere">
        <Time value={at} />
        <span>{title}</span>
      </p>
      <p className="text-muted">{detail}</p>
    </div>
  )
  const backwards = [
    ...order.returns.map(({ id, kind, status, items, created_at }) =>
      entry(
        `return ${id}`,
        created_at,
        `${t(`returns.${kind}`)} · ${t(`returns.${status}`)}`,
        unitsText(order, items),
      ),
    ),
    ...order.refunds
      .filter(({ amount }) => amount > 0)
      .map(({ id, amount, items, status, created_at }) =>
        entry(
          `refund ${id}`,
          created_at,
          <>
            {t(status === 'succeeded' ? 'payment_status.refunded' : 'refund_due')} ·{' '}
            <Money amount={amount} currency={order.currency} />
          </>,
          unitsText(order, items),
        ),
      ),
  ]
  return (
    <>
      {order.shipments.length > 0 && (
        <OrderSection title={t(order.is_pickup ? 'pickups' : 'shipments')}>
          {order.shipments.map((each) =>
            entry(
              `${each.id}`,
              each.created_at,
              <TrackingLink shipment={each} />,
              unitsText(order, each.items),
            ),
          )}
        </OrderSection>
      )}
      {backwards.length > 0 && <OrderSection title={t('returns.title')}>{backwards}</OrderSection>}
    </>
  )
}

/** An order as its buyer follows it. `children` are other modules' sections. */
export function OrderStatus({ order, children }: { order: OrderDetailView; children: ReactNode }) {
  const [t, language] = [useTranslations('orders.shop'), useLocale()]
  const [shipTo, billTo] = [order.shipping_address, order.billing_address].map((address) =>
    addressLines(address, language),
  )
  return (
    <div className="grid grid-cols-1 items-start gap-10 md:grid-cols-2">
      <div className="flex flex-col gap-8">
        {order.status === 'cancelled' ? (
          <Notice tone="warning">{t('cancelled')}</Notice>
        ) : (
          <Progress order={order} />
        )}
        {order.open_amount > 0 && <HowToPay order={order} />}
        {children}
        <History order={order} />
        <Facts
          items={[
            [t('shipping'), order.shipping_method],
            [t('payment'), order.payment.name],
            [t('address'), shipTo],
            [t('billing_address'), billTo !== shipTo && billTo],
            [t('vat_number'), order.vat_number],
            [t('notes'), order.notes],
          ]}
        />
        <p className="text-sm text-muted">{t('keep_link')}</p>
      </div>
      <div className="flex flex-col gap-5">
        <div className="rounded-card bg-sunken p-5 sm:p-7">
          <OrderSummary order={order} />
        </div>
        {order.can_withdraw && (
          <ShopLink to={`/withdraw?order=${order.access_key}`} className={buttonClasses()}>
            {t('withdrawal.button')}
          </ShopLink>
        )}
      </div>
    </div>
  )
}
