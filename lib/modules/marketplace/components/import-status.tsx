import { useTranslations } from 'next-intl'
import { Badge, type Tone } from '@/components/ui/badge'
import type { ImportView } from '../shapes'

const TONES = {
  queued: 'neutral',
  running: 'accent',
  needs_input: 'warning',
  preview: 'warning',
  completed: 'success',
  failed: 'danger',
  cancelled: 'neutral',
} satisfies Record<string, Tone>

export const isPreview = ({ status, dry_run }: ImportView) => status === 'completed' && dry_run

export function ImportStatus({ of }: { of: ImportView }) {
  const t = useTranslations('marketplace.status')
  const status = isPreview(of) ? 'preview' : of.status
  return <Badge tone={TONES[status]}>{t(status)}</Badge>
}

/** Its outcome in a few words. */
export function useImportSummary() {
  const t = useTranslations('marketplace.summary')
  return (found: ImportView) => {
    if (found.failure) return found.failure.message
    const parts = (['created', 'updated', 'error_count'] as const).filter((name) => found[name] > 0)
    if (parts.length > 0) return parts.map((name) => t(name, { count: found[name] })).join(' · ')
    return found.status === 'completed' ? t('nothing') : ''
  }
}
