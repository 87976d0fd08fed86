import { CircleAlert, CircleX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { Card } from '@/components/ui/card'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { ImportDetail } from '../shapes'

/** One of each kind, with how many more are like it; the file has them all. */
export function ImportIssues({ found }: { found: ImportDetail }) {
  const [t, { storeId }] = [useTranslations('marketplace.problems'), useDashboard()]
  const download = (
    <DownloadLink
      isCsv
      size="small"
      path={`/imports/${found.id}/issues${storeId ? `?store_id=${storeId}` : ''}`}
    >
      {t('download')}
    </DownloadLink>
  )
  return (
    <Card flush title={t('title')}>
      <ul className="divide-y text-sm">
        {found.issue_kinds.map(({ severity, code, message, line, column, feed, count }) => {
          const Icon = severity === 'error' ? CircleX : CircleAlert
          const place = [
            t(severity),
            feed && LANGUAGE_NAMES[feed],
            line && t('line', { line }),
            column,
            count > 1 && t('more', { count: count - 1 }),
          ]
          return (
            <li key={severity + code} className="flex gap-3 px-4 py-3 sm:px-5">
              <Icon className={`mt-0.5 size-4 ${severity === 'error' ? 'text-danger' : 'text-warning'}`} />
              <div className="min-w-0 wrap-anywhere">
                <p>{message}</p>
                <p className="text-[0.8125rem] text-muted">{place.filter(Boolean).join(' · ')}</p>
              </div>
            </li>
          )
        })}
      </ul>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 border-t px-4 py-3 sm:px-5">
        <p className="flex-1 basis-64 text-[0.8125rem] text-muted">{t('text')}</p>
        {download}
      </div>
    </Card>
  )
}
