'use client'

import { useQuery } from '@tanstack/react-query'
import { RefreshCw } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { PageHeader } from '@/components/shell/page'
import { Totals } from '@/components/shell/totals'
import { useIsAttended } from '@/components/shell/use-is-attended'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Notice } from '@/components/ui/notice'
import { ProgressBar } from '@/components/ui/progress-bar'
import { regenerateImages } from '../actions'
import type { ImageTotals } from '../shapes'

const REFRESH_MS = 2000

function RegenerateDialog() {
  const [t, { api, can }] = [useTranslations('cms.upkeep'), useDashboard()]
  async function search(text: string) {
    const query = new URLSearchParams({ limit: '10', sort: 'name', search: text })
    const { stores } = await api<{ stores: { id: number; name: string; store_code: string }[] }>(
      `/stores?${query}`,
    )
    return stores.map(({ id, name, store_code }) => ({ id, label: name, detail: store_code }))
  }
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <RefreshCw />
          {t('regenerate')}
        </Button>
      }
      title={t('regenerate')}
      description={t('regenerate_text')}
      defaults={{ store_id: null as number | null }}
      action={regenerateImages}
      submitLabel={t('regenerate')}
      success={t('started')}
      items={[
        can('stores.view') && {
          kind: 'picker',
          name: 'store_id',
          label: t('store'),
          hint: t('store_hint'),
          optional: true,
          search,
        },
      ]}
    />
  )
}

export function ImageUpkeep({ initial }: { initial: ImageTotals }) {
  const [t, { api }, isAttended] = [useTranslations('cms.upkeep'), useDashboard(), useIsAttended()]
  const { images, size_bytes, waiting, failed } = useQuery({
    queryKey: ['/images/stats'],
    queryFn: ({ signal }) => api<ImageTotals>('/images/stats', undefined, signal),
    initialData: initial,
    refetchInterval: ({ state }) => isAttended && Boolean(state.data?.waiting) && REFRESH_MS,
  }).data
  return (
    <>
      <PageHeader title={t('title')} description={t('text')}>
        <RegenerateDialog />
      </PageHeader>
      <Totals
        items={[
          [t('title'), images],
          [t('megabytes'), Math.ceil(size_bytes / 2 ** 20)],
        ]}
      />
      <Card title={t('sizes')} description={t('regenerate_text')}>
        <div className="flex flex-col gap-3 text-sm">
          <p role="status">{t('waiting', { count: waiting })}</p>
          {waiting > 0 && <ProgressBar label={t('sizes')} share={1 - waiting / images} />}
          {failed > 0 && <Notice tone="warning">{t('failed', { count: failed })}</Notice>}
        </div>
      </Card>
    </>
  )
}
