'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form, type Section } from '@/components/shell/form/form'
import { TextLink } from '@/components/shell/text-link'
import { ButtonLink } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { CopyValue } from '@/components/ui/copy-value'
import { Time } from '@/components/ui/formatted'
import { createMerchant, updateMerchant } from '../actions'
import type { MerchantView } from '../shapes/merchants'
import { type PlatformChoice, usePlatformField } from './platform-choice'
import { StateBadges } from './state-badges'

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

export function NewMerchantForm({ platforms }: { platforms: PlatformChoice }) {
  const platformField = usePlatformField(platforms)
  const [t, router, business] = [useTranslations('tenancy'), useRouter(), useBusinessSection()]
  const { href } = useDashboard()
  const [created, setCreated] = useState<{ merchant: MerchantView; password: string }>()
  if (created) return <OwnerLogin {...created} />
  return (
    <Form
      defaults={{ name: '', owner_email: '', contact_email: '', platform_id: platforms.selected }}
      action={(values) => createMerchant({ ...values, platform_id: Number(values.platform_id) })}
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
            platformField,
          ],
        },
      ]}
    />
  )
}

/** A merchant as an admin edits it, or its owner. */
export function MerchantForm({ merchant, children }: { merchant: MerchantView; children?: ReactNode }) {
  const t = useTranslations('tenancy')
  const { surface, can, href } = useDashboard()
  const isAdmin = surface === 'admin'
  const owner = (
    <>
      {isAdmin && can('users.view') ? (
        <TextLink href={href(`/users/${merchant.owner_user_id}`)}>{merchant.owner_name}</TextLink>
      ) : (
        merchant.owner_name
      )}
      <span className="block text-muted">{merchant.owner_email}</span>
    </>
  )
  return (
    <Form
      defaults={merchant}
      action={updateMerchant}
      readOnly={isAdmin ? !can('merchants.manage') || merchant.is_shared : !merchant.is_active}
      main={[useBusinessSection()]}
      belowMain={children}
      belowSide={
        <Card>
          <Facts
            items={[
              [t('fields.status'), !isAdmin && <StateBadges key="state" {...merchant} />],
              [t('fields.owner'), owner],
              [t('fields.created'), <Time key="created" value={merchant.created_at} />],
            ]}
          />
        </Card>
      }
    />
  )
}
