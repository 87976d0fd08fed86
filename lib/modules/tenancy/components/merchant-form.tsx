'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form, type Section } from '@/components/shell/form/form'
import { ButtonLink } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { CopyValue } from '@/components/ui/copy-value'
import { Time } from '@/components/ui/formatted'
import { createMerchant, updateMerchant } from '../actions'
import type { MerchantView } from '../shapes'

function useBusinessSection(): Section {
  const t = useTranslations('tenancy')
  return {
    title: t('merchants.business'),
    items: [
      { name: 'name', label: t('fields.business_name') },
      { name: 'contact_email', kind: 'email', label: t('fields.contact_email'), half: true },
      { name: 'contact_phone', kind: 'tel', label: t('fields.phone'), half: true, optional: true },
      {
        name: 'website',
        kind: 'url',
        label: t('fields.website'),
        placeholder: 'https://',
        half: true,
        optional: true,
      },
      { name: 'tax_number', label: t('fields.tax_number'), half: true, optional: true },
      { name: 'business_address', kind: 'textarea', label: t('fields.address'), optional: true },
      { name: 'description', kind: 'textarea', label: t('fields.description'), optional: true },
    ],
  }
}

function OwnerLogin({ merchant, password }: { merchant: MerchantView; password: string }) {
  const t = useTranslations('tenancy')
  const { href } = useDashboard()
  return (
    <Card
      title={t('merchants.created', { name: merchant.name })}
      description={t('merchants.pass_on')}
      className="max-w-xl"
    >
      <div className="flex flex-col gap-2">
        <CopyValue label={t('fields.owner_email')} value={merchant.owner_email} />
        <CopyValue label={t('password.temporary')} value={password} />
      </div>
      <div className="mt-5 flex flex-wrap justify-end gap-2">
        <ButtonLink href={href(`/merchants/${merchant.id}`)}>{t('merchants.view')}</ButtonLink>
        <ButtonLink href={href(`/stores/new?merchant=${merchant.id}`)} variant="primary">
          {t('merchants.first_store')}
        </ButtonLink>
      </div>
    </Card>
  )
}

export function NewMerchantForm() {
  const [t, router, business] = [useTranslations('tenancy'), useRouter(), useBusinessSection()]
  const { href } = useDashboard()
  const [created, setCreated] = useState<{ merchant: MerchantView; password: string }>()
  if (created) return <OwnerLogin {...created} />
  return (
    <Form
      defaults={{ name: '', owner_email: '', contact_email: '' }}
      action={createMerchant}
      createLabel={t('merchants.create')}
      onSaved={({ temporary_password: password, ...merchant }) =>
        password ? setCreated({ merchant, password }) : router.push(href(`/merchants/${merchant.id}`))
      }
      main={[business]}
      side={[
        {
          title: t('fields.owner'),
          items: [
            {
              name: 'owner_email',
              kind: 'email',
              label: t('fields.owner_email'),
              hint: t('merchants.owner_hint'),
            },
          ],
        },
      ]}
    />
  )
}

export function MerchantForm({ merchant, stores }: { merchant: MerchantView; stores: ReactNode }) {
  const t = useTranslations('tenancy')
  return (
    <Form
      defaults={merchant}
      action={updateMerchant}
      readOnly={!useDashboard().can('merchants.manage')}
      main={[useBusinessSection()]}
      belowMain={stores}
      belowSide={
        <Card>
          <Facts
            items={[
              [t('fields.owner'), merchant.owner_email],
              [t('fields.created'), <Time key="created" value={merchant.created_at} />],
            ]}
          />
        </Card>
      }
    />
  )
}
