'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { resetPrimaryDomain } from '../actions'
import type { StoreDomainList } from '../shapes'

export function AddressCard({ list }: { list: StoreDomainList }) {
  const [t, { can }] = [useTranslations('domains.address'), useDashboard()]
  const primary = list.domains.find((domain) => domain.is_primary)
  // A browser turns the Unicode name back into punycode.
  const primaryUrl = primary?.url.replace(primary.domain, primary.name)
  return (
    <Card title={t('title')} description={t(primary ? 'with_primary' : 'without_primary')}>
      <div className="flex flex-wrap items-end justify-between gap-4">
        <Facts
          items={[
            [t('primary'), primaryUrl && <ExternalLink key="primary" href={primaryUrl} />],
            [t('platform'), <ExternalLink key="platform" href={list.platform_url} />],
          ]}
        />
        {primary && can('domains.manage') && (
          <FormDialog
            trigger={<Button size="small">{t('reset')}</Button>}
            title={t('reset')}
            description={t('reset_text', { domain: primary.name })}
            submitLabel={t('reset')}
            success={t('reset_done')}
            defaults={{}}
            action={resetPrimaryDomain}
          />
        )}
      </div>
    </Card>
  )
}
