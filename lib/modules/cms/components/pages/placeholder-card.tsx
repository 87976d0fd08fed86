import { useTranslations } from 'next-intl'
import { Card } from '@/components/ui/card'
import type { Details, Placeholder } from '../../pages/placeholders'

interface PlaceholderCardProps {
  names: readonly Placeholder[]
  details: Details
  /** Says where the values are entered. */
  hint: string
}

export function PlaceholderCard({ names, details, hint }: PlaceholderCardProps) {
  const t = useTranslations('cms.pages')
  return (
    <Card title={t('placeholders')} description={t('placeholders_text')}>
      <dl className="flex flex-col gap-2.5 text-[0.8125rem]">
        {names.map((name) => (
          <div key={name} className="flex flex-wrap items-baseline gap-x-2 gap-y-1">
            <dt className="w-33">
              <code className="rounded bg-sunken px-1 py-0.5 text-xs select-all">{`{{${name}}}`}</code>
            </dt>
            <dd
              className={`whitespace-pre-line wrap-anywhere ${details[name] === null ? 'text-warning' : ''}`}
            >
              {details[name] ??
                (details[name] === null
                  ? t('detail_missing', { name: t(`details.${name}`) })
                  : t(`details.${name}`))}
            </dd>
          </div>
        ))}
      </dl>
      <p className="mt-4 border-t pt-3 text-[0.8125rem] text-muted">{hint}</p>
    </Card>
  )
}
