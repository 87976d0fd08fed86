import { useTranslations } from 'next-intl'
import { Badge, type Tone } from '@/components/ui/badge'
import type { MailStatus } from '../mail-statuses'

const TONES: Record<MailStatus, Tone> = {
  queued: 'accent',
  retrying: 'warning',
  sent: 'success',
  failed: 'danger',
  logged: 'neutral',
}

export function MailStatusBadge({ status }: { status: MailStatus }) {
  return <Badge tone={TONES[status]}>{useTranslations('messaging.statuses')(status)}</Badge>
}
