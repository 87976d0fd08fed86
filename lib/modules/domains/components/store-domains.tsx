'use client'

import { useQuery } from '@tanstack/react-query'
import { Globe, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Columns, PageHeader } from '@/components/shell/page'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { addDomain } from '../actions'
import type { StoreDomainList } from '../shapes'
import { AddressCard } from './address-card'
import { DomainCard } from './domain-card'

const POLL_MS = 10_000

function AddDomain() {
  const t = useTranslations('domains.add')
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <Plus />
          {t('label')}
        </Button>
      }
      title={t('label')}
      description={t('text')}
      items={[{ name: 'domain', label: t('field'), hint: t('hint'), placeholder: 'www.example.com' }]}
      submitLabel={t('label')}
      success={t('done')}
      defaults={{ domain: '' }}
      action={addDomain}
    />
  )
}

export function StoreDomains({ initial }: { initial: StoreDomainList }) {
  const [t, { api, can }] = [useTranslations('domains'), useDashboard()]
  const { data: list } = useQuery({
    queryKey: ['domains'],
    queryFn: ({ signal }) => api<StoreDomainList>('/domains', undefined, signal),
    initialData: initial,
    staleTime: POLL_MS,
    // The schedule and Vercel's job change a domain while its page is open.
    refetchInterval: ({ state }) => state.data?.domains.some((domain) => !domain.is_reachable) && POLL_MS,
  })
  const side = (
    <>
      <AddressCard list={list} />
      {list.total > 0 && (
        <Card title={t('help.title')}>
          <div className="flex flex-col gap-3 text-sm text-muted">
            <p>{t('help.where')}</p>
            <p>{t('help.names')}</p>
            <p>{t('help.wait')}</p>
          </div>
        </Card>
      )}
    </>
  )
  return (
    <>
      <PageHeader title={t('menu.domains')} description={t('intro')}>
        {can('domains.manage') && <AddDomain />}
      </PageHeader>
      <Columns side={side}>
        {list.total === 0 && (
          <Card flush>
            <EmptyState icon={<Globe />} title={t('empty.title')} text={t('empty.text')} />
          </Card>
        )}
        {list.domains.toReversed().map((domain) => (
          <DomainCard key={domain.id} domain={domain} />
        ))}
      </Columns>
    </>
  )
}
