'use client'

import { Plus, Trash2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { FormItem } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { STOA_ACCENT } from '@/components/ui/logo'
import { createPlatform, deletePlatform, updatePlatform } from '../actions'
import type { PlatformView } from '../shapes/platforms'

function useDomainField(domains: string[]): FormItem {
  const t = useTranslations('tenancy.platforms')
  const options = [{ value: '', label: t('no_domain') }, ...domains.map((value) => ({ value, label: value }))]
  return {
    name: 'domain',
    kind: 'select',
    label: t('domain'),
    hint: t('domain_hint'),
    options,
    optional: true,
  }
}

export function NewPlatformButton({ freeDomains }: { freeDomains: string[] }) {
  const [t, router, domain] = [useTranslations('tenancy'), useRouter(), useDomainField(freeDomains)]
  const { can, href } = useDashboard()
  if (!can('platforms.create')) return null
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <Plus />
          {t('platforms.new')}
        </Button>
      }
      title={t('platforms.new')}
      description={t('platforms.new_text')}
      submitLabel={t('platforms.create')}
      defaults={{ name: '', code: '', domain: '' }}
      action={createPlatform}
      onSaved={({ id }) => router.push(href(`/platforms/${id}`))}
      items={[
        { name: 'name', label: t('fields.name') },
        { name: 'code', label: t('platforms.code'), hint: t('platforms.code_hint') },
        domain,
      ]}
    />
  )
}

export function DeletePlatformButton({
  platform: { id, name, code, store_count },
}: {
  platform: PlatformView
}) {
  const [t, router, { can, href }] = [useTranslations('tenancy'), useRouter(), useDashboard()]
  if (!can('platforms.create') || code === 'main' || store_count > 0) return null
  return (
    <FormDialog
      trigger={
        <Button>
          <Trash2 />
          {t('steps.delete')}
        </Button>
      }
      title={t('steps.delete_title', { name })}
      description={t('platforms.delete_text')}
      submitLabel={t('steps.delete')}
      destructive
      defaults={{ id }}
      action={deletePlatform}
      onSaved={() => router.push(href('/platforms'))}
    />
  )
}

export function PlatformForm({
  platform,
  freeDomains,
  panels,
}: {
  platform: PlatformView
  freeDomains: string[]
  panels: ReactNode
}) {
  const [t, { can }] = [useTranslations('tenancy'), useDashboard()]
  const { id, name, domain, tagline, accent_color, support_email } = platform
  const domainField = useDomainField(domain ? [domain, ...freeDomains] : freeDomains)
  return (
    <Form
      defaults={{ id, name, domain, tagline, accent_color, support_email }}
      action={updatePlatform}
      readOnly={!can('platforms.manage')}
      main={[
        {
          title: t('platforms.branding'),
          description: t('platforms.branding_text'),
          items: [
            { name: 'name', label: t('fields.name') },
            {
              name: 'tagline',
              label: t('platforms.tagline'),
              hint: t('platforms.tagline_hint'),
              optional: true,
            },
            {
              name: 'accent_color',
              kind: 'color',
              fallback: STOA_ACCENT,
              label: t('platforms.color'),
              half: true,
              optional: true,
            },
            {
              name: 'support_email',
              kind: 'email',
              label: t('platforms.support_email'),
              half: true,
              optional: true,
            },
            domainField,
          ],
        },
      ]}
      belowSide={
        <>
          {panels}
          <Card>
            <Facts
              items={[
                [t('fields.website'), <ExternalLink key="site" href={platform.url} />],
                [t('platforms.code'), platform.code],
                [t('menu.stores'), platform.store_count],
              ]}
            />
          </Card>
        </>
      }
    />
  )
}
