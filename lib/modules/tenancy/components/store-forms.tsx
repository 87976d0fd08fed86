'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useFormContext } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { Form, type Section } from '@/components/shell/form/form'
import { FormField, type FormItem } from '@/components/shell/form/form-field'
import type { Pickable } from '@/components/shell/form/picker'
import { TextLink } from '@/components/shell/text-link'
import { Card, Facts } from '@/components/ui/card'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '@/lib/i18n/languages'
import { slugify } from '@/lib/i18n/slugs'
import { createStore, openOwnStore, updateSettings, updateStore } from '../actions'
import type { StaffStoreView } from '../shapes/stores'
import { useSearches } from './pickers'
import { type PlatformChoice, usePlatformField } from './platform-choice'
import type { StoreChoices } from './store-choices'

const options = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))

function useStoreFields(choices: StoreChoices) {
  const t = useTranslations('tenancy')
  const languages: Section = {
    title: t('stores.languages'),
    items: [
      { name: 'storefront_languages', kind: 'checkboxes', label: t('fields.storefront_languages'), options },
      {
        name: 'storefront_language',
        kind: 'select',
        label: t('fields.storefront_language'),
        options: [...options, { value: '', label: t('fields.browser_language') }],
      },
      {
        name: 'default_language',
        kind: 'select',
        label: t('fields.default_language'),
        hint: t('fields.default_language_hint'),
        options,
      },
      { name: 'dashboard_language', kind: 'select', label: t('fields.dashboard_language'), options },
    ],
  }
  const items = {
    name: { name: 'name', label: t('fields.store_name') },
    description: {
      name: 'description',
      kind: 'textarea',
      label: t('fields.description'),
      hint: t('fields.description_hint'),
      optional: true,
    },
    email: {
      name: 'contact_email',
      kind: 'email',
      label: t('fields.contact_email'),
      half: true,
      optional: true,
    },
    subdomain: {
      name: 'subdomain',
      label: t('fields.subdomain'),
      hint: t('fields.subdomain_hint'),
      half: true,
    },
    country: {
      name: 'country',
      kind: 'select',
      label: t('fields.country'),
      hint: t('fields.country_hint'),
      options: choices.countries,
      half: true,
    },
    timeZone: {
      name: 'time_zone',
      kind: 'select',
      label: t('fields.time_zone'),
      options: choices.timeZones,
      half: true,
    },
  } satisfies Record<string, FormItem>
  return { languages, ...items }
}

/** A list's empty choice stands for "no language of its own". */
const withLanguage = <
  V extends { storefront_language: Language | null; dashboard_language: Language | null },
>(
  values: V,
) => ({
  ...values,
  storefront_language: values.storefront_language || null,
  dashboard_language: values.dashboard_language ?? undefined,
})

/** Suggests the code and the subdomain from the name, until someone types their own. */
function SuggestingName({ label }: { label: string }) {
  const { setValue, getFieldState } = useFormContext()
  const suggest = (name: unknown) => {
    for (const field of ['store_code', 'subdomain']) {
      if (!getFieldState(field).isTouched) setValue(field, slugify(String(name), 50))
    }
  }
  return <FormField name="name" label={label} onChange={suggest} />
}

interface NewStoreProps {
  choices: StoreChoices
  merchant?: Pickable
  /** For an admin. An owner's store opens on their merchant's platform. */
  platforms?: PlatformChoice
}

export function NewStoreForm({ choices, merchant, platforms }: NewStoreProps) {
  const [t, router, fields] = [useTranslations('tenancy'), useRouter(), useStoreFields(choices)]
  const [{ surface, href }, search, platformField] = [
    useDashboard(),
    useSearches().merchants,
    usePlatformField(platforms),
  ]
  const isAdmin = surface === 'admin'
  const french: Language = 'fr'
  return (
    <Form
      defaults={{
        merchant_id: merchant?.id as number,
        platform_id: platforms?.selected,
        name: '',
        store_code: '',
        subdomain: '',
        country: 'LU',
        currency: 'EUR',
        time_zone: DEFAULT_TIME_ZONE,
        default_language: french,
        dashboard_language: french,
        storefront_language: french,
        storefront_languages: [french, 'de', 'en'] satisfies Language[],
      }}
      action={(values) =>
        isAdmin
          ? createStore({ ...withLanguage(values), platform_id: Number(values.platform_id) })
          : openOwnStore({ ...withLanguage(values), id: values.merchant_id })
      }
      createLabel={t('stores.create')}
      success={t('stores.created')}
      onSaved={(store) => router.push(href(isAdmin ? `/stores/${store.id}` : ''))}
      main={[
        {
          title: t('stores.details'),
          items: [
            isAdmin && {
              name: 'merchant_id',
              kind: 'picker',
              label: t('fields.merchant'),
              search,
              initial: merchant,
            },
            platformField,
            <SuggestingName key="name" label={fields.name.label} />,
            {
              name: 'store_code',
              label: t('fields.store_code'),
              hint: t('fields.store_code_hint'),
              half: true,
            },
            fields.subdomain,
            fields.description,
          ],
        },
        {
          title: t('stores.region'),
          items: [
            fields.country,
            {
              name: 'currency',
              kind: 'select',
              label: t('fields.currency'),
              hint: t('fields.currency_hint'),
              options: choices.currencies,
              half: true,
            },
            fields.timeZone,
          ],
        },
      ]}
      side={[fields.languages]}
    />
  )
}

interface StoreFormProps {
  store: StaffStoreView
  choices: StoreChoices
  /** Other modules' cards, for the side column and below the form. */
  panels?: ReactNode
  history?: ReactNode
}

/** A store as its admin edits it or, with fewer fields, as its own staff do. */
export function StoreForm({ store, choices, panels, history }: StoreFormProps) {
  const [t, fields] = [useTranslations('tenancy'), useStoreFields(choices)]
  const { surface, can, href } = useDashboard()
  const isAdmin = surface === 'admin'
  const linked = (permission: string, path: string, text: string) =>
    isAdmin && can(permission) && <TextLink href={href(path)}>{text}</TextLink>
  return (
    <Form
      defaults={store}
      action={(values) => (isAdmin ? updateStore : updateSettings)(withLanguage(values))}
      readOnly={!can(isAdmin ? 'stores.manage' : 'settings.manage')}
      main={[
        {
          title: t('stores.details'),
          items: [
            fields.name,
            fields.description,
            fields.email,
            fields.timeZone,
            isAdmin && fields.subdomain,
            isAdmin && fields.country,
          ],
        },
        fields.languages,
      ]}
      belowMain={history}
      belowSide={
        <>
          <Card>
            <Facts
              items={[
                [t('fields.shop_address'), <ExternalLink key="shop" href={store.storefront_url} />],
                [
                  t('fields.dashboard_address'),
                  isAdmin && <ExternalLink key="dashboard" href={store.dashboard_url} />,
                ],
                [
                  t('fields.merchant'),
                  linked('merchants.view', `/merchants/${store.merchant_id}`, store.merchant_name) ||
                    store.merchant_name,
                ],
                [
                  t('fields.platform'),
                  linked('platforms.view', `/platforms/${store.platform_id}`, store.platform_name),
                ],
                [
                  t('menu.roles'),
                  linked('store_roles.view', `/store-roles?store=${store.id}`, t('stores.see_roles')),
                ],
                [t('fields.store_code'), store.store_code],
                [t('fields.currency'), store.currency],
              ]}
            />
          </Card>
          {panels}
        </>
      }
    />
  )
}
