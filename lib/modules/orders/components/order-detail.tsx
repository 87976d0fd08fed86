import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DownloadLink } from '@/components/shell/download-link'
import { Columns } from '@/components/shell/page'
import { OrderSummary } from '@/components/storefront/order-summary'
import { Badge } from '@/components/ui/badge'
import { Card, Facts } from '@/components/ui/card'
import { Money, Time, useFormats } from '@/components/ui/formatted'
import { countryName } from '@/lib/i18n/countries'
import { addressLines } from '@/lib/modules/contracts'
import type { ManagedOrderView } from '../shapes'
import { OrderTasks } from './order-tasks'
import { OrderTimeline } from './order-timeline'
import { TrackingLink } from './tracking-link'
import { unitsText } from './units'

/** `isOwn`: shown to the store's own staff, who can fetch its files. */
type Props = { order: ManagedOrderView; isOwn: boolean; customerHref?: string }

const REFUND_TONES = { pending: 'accent', succeeded: 'success', failed: 'danger' } as const

function Entry({ title, detail, end }: { title: ReactNode; detail: ReactNode; end: ReactNode }) {
  return (
    <li className="flex items-center justify-between gap-4 px-4 py-3 text-sm sm:px-5">
      <div className="min-w-0 wrap-anywhere">
        <p className="font-medium">{title}</p>
        <p className="text-[0.8125rem] text-muted">{detail}</p>
      </div>
      {end}
    </li>
  )
}

function Movements({ order, isOwn }: Props) {
  const t = useTranslations('orders')
  return (
    <>
      {order.shipments.length > 0 && (
        <Card flush title={t('shop.shipments')}>
          <ul className="divide-y">
            {order.shipments.map((shipment) => (
              <Entry
                key={shipment.id}
                title={
                  <>
                    <Time value={shipment.created_at} />{' '}
                    <span className="ml-2">
                      <TrackingLink shipment={shipment} />
                    </span>
                  </>
                }
                detail={unitsText(order, shipment.items)}
                end={
                  isOwn && (
                    <DownloadLink
                      size="small"
                      variant="ghost"
                      label={`${t('slip.title')} PDF`}
                      path={`/orders/${order.id}/packing-slip?shipment_id=${shipment.id}`}
                    >
                      PDF
                    </DownloadLink>
                  )
                }
              />
            ))}
          </ul>
        </Card>
      )}
      {order.refunds.length > 0 && (
        <Card flush title={t('shop.refunds')}>
          <ul className="divide-y">
            {order.refunds.map(({ id, amount, items, reason, status, created_at }) => (
              <Entry
                key={id}
                title={
                  <>
                    <Money amount={amount} currency={order.currency} /> · <Time value={created_at} />
                  </>
                }
                detail={[unitsText(order, items), reason].filter(Boolean).join(' · ')}
                end={<Badge tone={REFUND_TONES[status]}>{t(`refund_states.${status}`)}</Badge>}
              />
            ))}
          </ul>
        </Card>
      )}
    </>
  )
}

function Side({ order, isOwn, customerHref }: Props) {
  const [t, formats, language] = [useTranslations('orders'), useFormats(), useLocale()]
  const money = (amount: number) => amount > 0 && formats.money(amount, order.currency)
  const [shipTo, billTo] = [order.shipping_address, order.billing_address].map((address) =>
    addressLines(address, language),
  )
  const link = (href: string, text: string) => (
    <a key={href} href={href} className="block text-accent hover:underline">
      {text}
    </a>
  )
  const proofs = isOwn ? order.proofs.filter(({ status }) => status !== 'pending') : []
  const vatCheck = order.vat_problem
    ? t(`vat_problems.${order.vat_problem}`)
    : order.vat_consultation && `VIES ${order.vat_consultation}`
  return (
    <>
      <Card title={t('customer')}>
        <Facts
          items={[
            [
              t(order.is_erased ? 'customer' : order.customer_id ? 'with_account' : 'guest'),
              customerHref ? link(customerHref, order.customer_name) : order.customer_name,
            ],
            [t('email'), order.email && link(`mailto:${order.email}`, order.email)],
            [t('shop.address'), shipTo],
            [t('shop.billing_address'), billTo !== shipTo && billTo],
            [t('shop.vat_number'), [order.vat_number, vatCheck].filter(Boolean).join('\n')],
            [t('shop.notes'), order.notes],
          ]}
        />
      </Card>
      <Card title={t('payment_and_shipping')}>
        <Facts
          items={[
            [t('payment'), order.payment.name],
            [t('open_amount'), money(order.open_amount)],
            [t('expires'), order.expires_at && formats.dateTime(order.expires_at)],
            [t('shop.payment_status.refunded'), money(order.refunded_total)],
            [
              t('proofs'),
              proofs.length > 0 &&
                proofs.map(({ id, file_name }) =>
                  link(`/api/v1/store/orders/${order.id}/proofs/${id}`, file_name),
                ),
            ],
            [t('shop.shipping'), order.shipping_method],
            [
              t('vat'),
              t(`treatments.${order.tax_treatment}`, { country: countryName(order.tax_country, language) }),
            ],
          ]}
        />
      </Card>
    </>
  )
}

/** `children` are more cards for the side column. */
export function OrderDetail({ order, isOwn, customerHref, children }: Props & { children?: ReactNode }) {
  const t = useTranslations('orders')
  const note = ({ sku, shipped_quantity, refunded_quantity }: ManagedOrderView['items'][number]) =>
    [
      sku,
      order.fulfillment_status === 'partial' && t('shipped_count', { count: shipped_quantity }),
      refunded_quantity > 0 && t('refunded_count', { count: refunded_quantity }),
    ]
      .filter(Boolean)
      .join(' · ')
  return (
    <Columns
      side={
        <>
          <Side {...{ order, isOwn, customerHref }} />
          {children}
        </>
      }
    >
      <OrderTasks order={order} />
      <Card title={t('items')}>
        <OrderSummary order={order} note={note} />
      </Card>
      <Movements {...{ order, isOwn }} />
      <OrderTimeline order={order} />
    </Columns>
  )
}
