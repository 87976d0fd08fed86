'use client'

import { useTranslations } from 'next-intl'
import { useTransition } from 'react'
import { toast } from 'sonner'
import { useRefresh } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { makeDomainPrimary, removeDomain, verifyDomain } from '../actions'
import type { DomainView } from '../shapes'

function CheckButton({ domain }: { domain: DomainView }) {
  const [t, refresh] = [useTranslations(), useRefresh()]
  const [pending, start] = useTransition()

  async function check() {
    const result = await verifyDomain({ id: domain.id }).catch(() => undefined)
    if (!result?.ok) return void toast.error(result?.error.message ?? t('common.offline'))
    const { status, is_reachable, name } = result.data
    const outcome = is_reachable ? 'live' : status === 'verified' ? 'verified' : 'unverified'
    toast[is_reachable ? 'success' : 'info'](t(`domains.check.${outcome}`, { domain: name }))
    refresh()
  }

  return (
    <Button
      size="small"
      variant={domain.is_reachable ? 'secondary' : 'primary'}
      pending={pending}
      onClick={() => start(check)}
    >
      {t('domains.check.label')}
    </Button>
  )
}

export function DomainButtons({ domain }: { domain: DomainView }) {
  const t = useTranslations('domains')
  const { id, is_reachable, is_primary } = domain
  const values = { domain: domain.name }
  const warning = (
    <Notice key="warning" tone="warning">
      {t('primary.warning', values)}
    </Notice>
  )
  return (
    <div className="flex flex-wrap gap-2">
      <CheckButton domain={domain} />
      {domain.status === 'verified' && !is_primary && (
        <FormDialog
          trigger={<Button size="small">{t('primary.label')}</Button>}
          title={t('primary.label')}
          description={t('primary.text', values)}
          items={is_reachable ? undefined : [warning]}
          destructive={!is_reachable}
          submitLabel={t(is_reachable ? 'primary.label' : 'primary.anyway')}
          success={t('primary.done', values)}
          defaults={{ id, force: !is_reachable }}
          action={makeDomainPrimary}
        />
      )}
      <FormDialog
        trigger={
          <Button size="small" variant="ghost">
            {t('remove.label')}
          </Button>
        }
        title={t('remove.title')}
        description={t(
          `remove.${is_primary ? 'primary' : domain.status === 'verified' ? 'verified' : 'claim'}`,
          values,
        )}
        destructive
        submitLabel={t('remove.label')}
        success={t('remove.done', values)}
        defaults={{ id }}
        action={removeDomain}
      />
    </div>
  )
}
