import { getTranslations } from 'next-intl/server'
import { Timeline } from '@/components/shell/page'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { isClosedPage } from '@/lib/kernel/menus'
import { currentCall } from '@/lib/next/current-call'
import { readIfAllowed } from '@/lib/next/read'
import { listAudit } from '../api/admin'

const LATEST = 6

interface AuditTimelineProps {
  merchantId?: number
  storeId?: number
  userId?: number
}

/** The latest entries about a merchant or a store, by a user, or of all. For the admin area. */
export async function AuditTimeline({ merchantId, storeId, userId }: AuditTimelineProps) {
  const filters = { merchant_id: merchantId, store_id: storeId, user_id: userId }
  const found = await readIfAllowed(listAudit, { ...filters, limit: LATEST })
  if (!found) return null

  const [{ ctx, href }, t] = await Promise.all([currentCall(), getTranslations('core.log')])
  const query = Object.entries(filters).flatMap(([name, id]) => (id ? `${name}=${id}` : []))
  const entries = found.entries.map(({ id, label, subject_name, user_name, store_name, created_at }) => ({
    id,
    title: label,
    detail: [...new Set([subject_name, !storeId && store_name, !userId && user_name])]
      .filter(Boolean)
      .join(' · '),
    at: created_at,
  }))
  const link = entries.length > 0 && !isClosedPage(ctx, 'admin', '/audit') && (
    <ButtonLink href={href(query.length > 0 ? `/audit?${query.join('&')}` : '/audit')} size="small">
      {t('see_all')}
    </ButtonLink>
  )
  return (
    <Card title={t('recent')} action={link}>
      {entries.length > 0 ? (
        <Timeline entries={entries} />
      ) : (
        <p className="text-sm text-muted">{t('empty')}</p>
      )}
    </Card>
  )
}
