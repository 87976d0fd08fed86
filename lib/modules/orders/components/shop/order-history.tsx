import { ChevronRight, Package } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { EmptyState } from '@/components/ui/empty-state'
import { Money, Time } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'
import type { OrderView } from '../../shapes'
import { PaymentBadge, StatusBadge } from '../order-badges'

export function OrderHistory({ orders }: { orders: OrderView[] }) {
  const t = useTranslations('orders.shop')
  return (
    <section>
      <h2 className="heading mb-4 text-2xl">{t('your_orders')}</h2>
      {orders.length === 0 && <EmptyState icon={<Package />} title={t('no_orders')} />}
      <ul className="divide-y border-y empty:hidden">
        {orders.map((order) => (
          <li key={order.id}>
            <ShopLink to={`/orders/${order.access_key}`} className="flex items-center gap-4 py-4 text-sm">
              <Thumbnail src={order.items[0]?.image_url} className="size-16" />
              <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4 gap-y-1.5">
                <span>
                  <span className="block text-base font-medium">{order.order_number}</span>
                  <span className="text-muted">
                    <Time value={order.created_at} /> ·{' '}
                    <Money amount={order.total} currency={order.currency} />
                  </span>
                </span>
                <span className="flex gap-1.5">
                  <PaymentBadge order={order} />
                  <StatusBadge order={order} />
                </span>
              </span>
              <ChevronRight className="size-4 text-muted" />
            </ShopLink>
          </li>
        ))}
      </ul>
    </section>
  )
}
