import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { Time } from '@/components/ui/formatted'
import { getOrder } from '@/lib/modules/orders/api/store'
import { PaymentBadge, StatusBadge } from '@/lib/modules/orders/components/order-badges'
import { OrderDetail } from '@/lib/modules/orders/components/order-detail'
import { OrderSteps } from '@/lib/modules/orders/components/order-steps'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('orders.order')

export default async function OrderPage({ params }: PageProps<'id'>) {
  const order = await read(getOrder, { id: Number((await params).id) })
  const [{ href }, t] = await Promise.all([signedInCall(), getTranslations('orders')])
  return (
    <>
      <PageHeader
        title={order.order_number}
        description={<Time value={order.created_at} withTime />}
        badges={
          <>
            <PaymentBadge order={order} />
            <StatusBadge order={order} />
          </>
        }
        back={{ href: href('/orders'), label: t('menu.orders') }}
      >
        <OrderSteps order={order} />
      </PageHeader>
      <OrderDetail order={order} />
    </>
  )
}
