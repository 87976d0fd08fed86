import { useTranslations } from 'next-intl'
import type { OrderDetailView } from '../shapes'

export function TrackingLink({
  shipment: { carrier, tracking_number, tracking_url },
}: {
  shipment: OrderDetailView['shipments'][number]
}) {
  const t = useTranslations('orders.shop')
  const text = [carrier, tracking_number].filter(Boolean).join(' ')
  if (!tracking_url) return text
  return (
    <a href={tracking_url} target="_blank" rel="noreferrer" className="underline underline-offset-4">
      {text || t('track')}
    </a>
  )
}
