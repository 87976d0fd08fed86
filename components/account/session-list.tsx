import { Monitor, Smartphone } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import type { SessionView } from '@/lib/auth/shapes'
import { revokeOtherSessions, revokeSession } from '@/lib/next/account-actions'
import { OneClick, SettingRow } from './setting-row'

/** In this order, as most browsers also name those that they descend from. */
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
}
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux|CrOS/,
}

const firstIn = (names: Record<string, RegExp>, agent: string) =>
  Object.entries(names).find(([, pattern]) => pattern.test(agent))?.[0]

function SessionRow({
  id,
  audience,
  store_name,
  user_agent,
  ip_address,
  is_current,
  renewed_at,
}: SessionView) {
  const t = useTranslations()
  const agent = user_agent ?? ''
  const device = [firstIn(BROWSERS, agent), firstIn(SYSTEMS, agent)].filter(Boolean).join(' · ')
  const place = audience === 'storefront' ? undefined : (store_name ?? t(`shell.surfaces.${audience}`))
  return (
    <SettingRow
      icon={/Mobi/.test(agent) ? <Smartphone /> : <Monitor />}
      title={device || t('account.sessions.program')}
      badge={is_current && <Badge tone="accent">{t('account.sessions.current')}</Badge>}
      text={
        <>
          {[place, ip_address].filter(Boolean).join(' · ')} · <Time value={renewed_at} withTime />
        </>
      }
      action={
        !is_current && (
          <OneClick label={t('common.sign_out')} action={revokeSession} values={{ session_id: id }} />
        )
      }
    />
  )
}

export function SessionList({ sessions }: { sessions: SessionView[] }) {
  const t = useTranslations('account.sessions')
  return (
    <Card
      title={t('title')}
      action={sessions.length > 2 && <OneClick label={t('end_others')} action={revokeOtherSessions} />}
      flush
    >
      <ul className="divide-y">
        {sessions.map((session) => (
          <SessionRow key={session.id} {...session} />
        ))}
      </ul>
    </Card>
  )
}
