import { useTranslations } from 'next-intl'
import { Badge } from '@/components/ui/badge'
import type { CustomerView } from '../shapes'

const TONES = { subscribed: 'success', unconfirmed: 'warning', not_subscribed: 'neutral' } as const

export function MarketingBadge({ state }: { state: CustomerView['marketing'] }) {
  return <Badge tone={TONES[state]}>{useTranslations('customers.marketing.states')(state)}</Badge>
}

export function DeactivatedBadge() {
  return <Badge tone="danger">{useTranslations('customers.list')('deactivated')}</Badge>
}

export const TAG = 'max-w-40 truncate rounded-md bg-sunken px-2 py-0.5 text-xs'
