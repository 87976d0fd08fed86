'use client'

import { RefreshCw } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { PageHeader, Timeline } from '@/components/shell/page'
import { TextLink } from '@/components/shell/text-link'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { syncFeeds, updateMarketplace } from '../actions'
import { FEED_LANGUAGES, type ImportView, type MarketplaceView, SYNC_HOURS } from '../shapes'
import { isPreview, useImportSummary } from './import-status'
import { OutgoingFeeds } from './outgoing-feeds'

function SyncNow() {
  const [t, { href }, router] = [useTranslations('marketplace.sync'), useDashboard(), useRouter()]
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <RefreshCw />
          {t('now')}
        </Button>
      }
      title={t('now')}
      items={[
        { name: 'dry_run', kind: 'switch', label: t('preview') },
        { name: 'overwrite_edits', kind: 'switch', label: t('overwrite'), hint: t('overwrite_hint') },
      ]}
      submitLabel={t('now')}
      defaults={{ dry_run: true, overwrite_edits: false }}
      action={syncFeeds}
      onSaved={({ id }) => router.push(href(`/imports/${id}`))}
    />
  )
}

function History({ syncs }: { syncs: ImportView[] }) {
  const [t, { href }, summary] = [useTranslations('marketplace'), useDashboard(), useImportSummary()]
  const entries = syncs.map((sync) => ({
    id: sync.id,
    title: (
      <TextLink href={href(`/imports/${sync.id}`)}>
        {t(`status.${isPreview(sync) ? 'preview' : sync.status}`)}
      </TextLink>
    ),
    detail: summary(sync),
    at: sync.created_at,
  }))
  const all = <TextLink href={href('/imports?source=feed')}>{t('sync.all')}</TextLink>
  return (
    <Card title={t('sync.history')} action={syncs.length > 0 && <span className="text-sm">{all}</span>}>
      {syncs.length > 0 ? (
        <Timeline entries={entries} />
      ) : (
        <p className="text-sm text-muted">{t('sync.none')}</p>
      )}
    </Card>
  )
}

export function MarketplaceSettings({
  settings,
  syncs,
}: {
  settings: MarketplaceView
  syncs?: ImportView[]
}) {
  const t = useTranslations('marketplace')
  const { outgoing_feeds, sync_hours, ...values } = settings
  const intervals = SYNC_HOURS.map((hours) => ({ value: String(hours), label: t('sync.every', { hours }) }))
  return (
    <>
      <PageHeader title={t('menu.marketplace')} description={t('sync.intro')}>
        {FEED_LANGUAGES.some((language) => settings[`letzshop_csv_url_${language}`]) && <SyncNow />}
      </PageHeader>
      <Form
        defaults={{ ...values, sync_hours: String(sync_hours ?? '') }}
        action={({ sync_hours, ...values }) =>
          updateMarketplace({
            ...values,
            sync_hours: SYNC_HOURS.find((hours) => hours === Number(sync_hours)) ?? null,
          })
        }
        main={[
          {
            title: t('sync.title'),
            description: t('sync.text'),
            items: [
              ...FEED_LANGUAGES.map((language) => ({
                name: `letzshop_csv_url_${language}`,
                kind: 'url' as const,
                label: LANGUAGE_NAMES[language],
                placeholder: `https://example.com/feed-${language}.csv`,
                optional: true,
              })),
              {
                name: 'sync_hours',
                kind: 'select',
                half: true,
                label: t('sync.schedule'),
                options: [...intervals, { value: '', label: t('sync.by_hand') }],
              },
              {
                name: 'assumed_stock',
                kind: 'integer',
                half: true,
                label: t('options.assumed_stock'),
                hint: t('options.assumed_stock_hint'),
              },
            ],
          },
        ]}
        belowMain={<OutgoingFeeds feeds={outgoing_feeds} />}
        belowSide={syncs && <History syncs={syncs} />}
      />
    </>
  )
}
