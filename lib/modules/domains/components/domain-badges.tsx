import { useTranslations } from 'next-intl'
import { Badge, type Tone } from '@/components/ui/badge'
import type { DomainView } from '../shapes'

const TONES = { live: 'success', verified: 'neutral', pending: 'warning', lost: 'danger' } satisfies Record<
  string,
  Tone
>

export function DomainBadges({ domain }: { domain: DomainView }) {
  const t = useTranslations('domains.states')
  const state = domain.is_reachable ? 'live' : domain.status
  return (
    <>
      <Badge tone={TONES[state]}>{t(state)}</Badge>
      {domain.is_primary && <Badge tone="accent">{t('primary')}</Badge>}
    </>
  )
}
