import { useTranslations } from 'next-intl'
import { Badge, type Tone } from '@/components/ui/badge'
import type { OrderView } from '../shapes'

const STATUS_TONES: Record<OrderView['status'], Tone> = {
  pending: 'warning',
  processing: 'accent',
  shipped: 'success',
  completed: 'neutral',
  cancelled: 'danger',
}

const PAYMENT_TONES: Record<OrderView['payment_status'], Tone> = {
  pending: 'warning',
  processing: 'accent',
  failed: 'danger',
  partially_paid: 'warning',
  paid: 'success',
  partially_refunded: 'neutral',
  refunded: 'neutral',
}

export function StatusBadge({ order: { status, is_pickup } }: { order: OrderView }) {
  const t = useTranslations('orders.shop')
  return (
    <Badge tone={STATUS_TONES[status]}>
      {t(status === 'shipped' && is_pickup ? 'progress.collected' : `status.${status}`)}
    </Badge>
  )
}

export function PaymentBadge({ order: { status, payment_status } }: { order: OrderView }) {
  const tone = status === 'cancelled' ? 'neutral' : PAYMENT_TONES[payment_status]
  return <Badge tone={tone}>{useTranslations('orders.shop.payment_status')(payment_status)}</Badge>
}
