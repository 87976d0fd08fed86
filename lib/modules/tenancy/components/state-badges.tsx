import { useTranslations } from 'next-intl'
import { Totals } from '@/components/shell/totals'
import { Badge } from '@/components/ui/badge'
import type { Totals as Counts } from '../shapes/merchants'

interface State {
  is_active: boolean
  is_verified?: boolean
  is_open?: boolean
  archived_at?: string | null
}

/** For a merchant, a store or a user. A store can also be closed because its merchant is. */
export function StateBadges({ is_active, is_verified, is_open = true, archived_at }: State) {
  const t = useTranslations('tenancy.state')
  const state = archived_at ? 'archived' : !is_active ? 'inactive' : is_open ? 'active' : 'merchant_inactive'
  return (
    <span className="inline-flex flex-wrap gap-1.5">
      <Badge tone={state === 'active' ? 'success' : state === 'archived' ? 'neutral' : 'warning'}>
        {t(state)}
      </Badge>
      {is_verified && <Badge tone="accent">{t('verified')}</Badge>}
    </span>
  )
}

export function StateTotals({ total, active, inactive, verified }: Counts) {
  const t = useTranslations('tenancy.state')
  return (
    <Totals
      items={[
        [t('total'), total],
        [t('active'), active],
        [t('inactive'), inactive],
        [t('verified'), verified],
      ]}
    />
  )
}

export function useStateFilters() {
  const t = useTranslations('tenancy.state')
  const yesOrNo = (yes: string, no: string) => [
    { value: 'true', label: yes },
    { value: 'false', label: no },
  ]
  return {
    active: { name: 'is_active', label: t('any'), options: yesOrNo(t('active'), t('inactive')) },
    verified: {
      name: 'is_verified',
      label: t('any_verification'),
      options: yesOrNo(t('verified'), t('unverified')),
    },
    store: {
      name: 'state',
      label: t('any'),
      options: [
        { value: 'open', label: t('active') },
        { value: 'inactive', label: t('inactive') },
        { value: 'archived', label: t('archived') },
      ],
    },
  }
}
