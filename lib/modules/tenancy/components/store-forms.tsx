'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useFormContext } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { Form, type Section } from '@/components/shell/form/form'
import { FormField, type FormItem } from '@/components/shell/form/form-field'
import type { Pickable } from '@/components/shell/form/picker'
import { Card, Facts } from '@/components/ui/card'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '@/lib/i18n/languages'
import { slugify } from '@/lib/i18n/slugs'
import { createStore, updateSettings, updateStore } from '../actions'
import type { MerchantView, StoreView } from '../shapes'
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

export function NewStoreForm({ choices, merchant }: { choices: StoreChoices; merchant?: Pickable }) {
  const [t, router, fields] = [useTranslations('tenancy'), useRouter(), useStoreFields(choices)]
  const { api, href } = useDashboard()
  const search = async (text: string) => {
    const { merchants } = await api<{ merchants: MerchantView[] }>(
      `/merchants?limit=10&sort=name&search=${encodeURIComponent(text)}`,
    )
    return merchants.map(({ id, name, owner_email }) => ({ id, label: name, detail: owner_email }))
  }
  const french: Language = 'fr'
  return (
    <Form
      defaults={{
        merchant_id: merchant?.id as number,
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
      action={(values) => createStore(withLanguage(values))}
      createLabel={t('stores.create')}
      success={t('stores.created')}
      onSaved={(store) => router.push(href(`/stores/${store.id}`))}
      main={[
        {
          title: t('stores.details'),
          items: [
            { name: 'merchant_id', kind: 'picker', label: t('fields.merchant'), search, initial: merchant },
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

/** A store as its admin edits it or, with fewer fields, as its own staff do. */
export function StoreForm({ store, choices }: { store: StoreView; choices: StoreChoices }) {
  const [t, fields] = [useTranslations('tenancy'), useStoreFields(choices)]
  const { surface, can, href } = useDashboard()
  const isAdmin = surface === 'admin'
  const merchant = (
    <Link
      href={href(`/merchants/${store.merchant_id}`)}
      prefetch={false}
      className="text-accent hover:underline"
    >
      {store.merchant_name}
    </Link>
  )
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
      belowSide={
        <Card>
          <Facts
            items={[
              [t('fields.shop_address'), <ExternalLink key="shop" href={store.storefront_url} />],
              [
                t('fields.dashboard_address'),
                isAdmin && <ExternalLink key="dashboard" href={store.dashboard_url} />,
              ],
              [t('fields.merchant'), isAdmin ? merchant : store.merchant_name],
              [t('fields.store_code'), store.store_code],
              [t('fields.currency'), store.currency],
            ]}
          />
        </Card>
      }
    />
  )
}
