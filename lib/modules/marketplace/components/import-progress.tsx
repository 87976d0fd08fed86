import { LoaderCircle } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Card } from '@/components/ui/card'
import { ProgressBar } from '@/components/ui/progress-bar'
import type { ImportDetail } from '../shapes'

function Progress({ title, text, share }: { title: string; text: string; share: number }) {
  return (
    <Card>
      <div className="flex flex-col gap-3 text-sm">
        <p role="status" className="flex items-center gap-2 font-medium">
          <LoaderCircle className="size-4 animate-spin text-accent" />
          {title}
        </p>
        <ProgressBar label={title} share={share} />
        <p className="text-[0.8125rem] text-muted tabular-nums">{text}</p>
      </div>
    </Card>
  )
}

export function ImportProgress({ found: { status, total, done, dry_run } }: { found: ImportDetail }) {
  const t = useTranslations('marketplace.progress')
  const phase =
    status === 'queued'
      ? 'queued'
      : total === null && done === 0
        ? 'reading'
        : dry_run
          ? 'comparing'
          : 'writing'
  const text = [total === null ? done > 0 && t('so_far', { done }) : t('count', { done, total }), t('leave')]
    .filter(Boolean)
    .join(' ')
  return <Progress title={t(phase)} text={text} share={total ? done / total : 0} />
}

export function PictureProgress({ pictures: { waiting, done, failed } }: Pick<ImportDetail, 'pictures'>) {
  const t = useTranslations('marketplace.progress')
  const total = waiting + done + failed
  return (
    <Progress
      title={t('pictures')}
      text={`${t('count', { done: done + failed, total })} ${t('leave')}`}
      share={(done + failed) / total}
    />
  )
}
