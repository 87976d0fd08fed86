import { ChevronRight, Package } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { BrowseLink, NothingYet, PANEL } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Money, Time } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'
import type { OrderView } from '../../shapes'
import { PaymentBadge, StatusBadge } from '../order-badges'

function OrderRow({ order }: { order: OrderView }) {
  const { items } = order
  return (
    <ShopLink
      to={`/orders/${order.access_key}`}
      className="flex items-center gap-4 p-4 text-sm -outline-offset-2 transition-colors hover:bg-sunken/50 sm:gap-5 sm:p-5"
    >
      <span className="relative shrink-0 self-start">
        <Thumbnail src={items[0]?.image_url} className="size-16 sm:size-20" />
        {items.length > 1 && (
          <span
            aria-hidden
            className="absolute -right-1.5 -bottom-1.5 rounded-full bg-ink px-1.5 py-0.5 text-xs font-medium text-canvas"
          >
            +{items.length - 1}
          </span>
        )}
      </span>
      <span className="flex min-w-0 flex-1 flex-col gap-x-6 gap-y-2 sm:flex-row sm:items-center sm:justify-between">
        <span className="min-w-0">
          <span className="block text-base font-medium">{order.order_number}</span>
          <span className="block truncate">{items.map((item) => item.product_name).join(' · ')}</span>
          <span className="text-muted">
            <Time value={order.created_at} /> · <Money amount={order.total} currency={order.currency} />
          </span>
        </span>
        <span className="flex shrink-0 flex-wrap gap-1.5">
          <PaymentBadge order={order} />
          <StatusBadge order={order} />
        </span>
      </span>
      <ChevronRight className="size-4 text-muted max-sm:hidden" />
    </ShopLink>
  )
}

export function OrderHistory({ orders }: { orders: OrderView[] }) {
  const t = useTranslations('orders.account')
  if (orders.length === 0)
    return <NothingYet icon={<Package />} title={t('empty')} text={t('empty_text')} action={<BrowseLink />} />
  return (
    <ul className={`${PANEL} divide-y overflow-hidden`}>
      {orders.map((order) => (
        <li key={order.id}>
          <OrderRow order={order} />
        </li>
      ))}
    </ul>
  )
}

export function LatestOrders({ orders, total }: { orders: OrderView[]; total: number }) {
  const t = useTranslations('orders.account')
  return (
    <section>
      <div className="mb-3 flex items-baseline justify-between gap-4">
        <h2 className="heading text-xl">{t('latest')}</h2>
        {total > orders.length && (
          <ShopLink to="/account/orders" className={`${TEXT_LINK} shrink-0 py-1 text-sm`}>
            {t('all', { count: total })}
          </ShopLink>
        )}
      </div>
      <OrderHistory orders={orders} />
    </section>
  )
}
