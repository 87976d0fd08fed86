'use client'

import { useTranslations } from 'next-intl'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { recordCustomerConsent, updateCustomer } from '../actions'
import type { CustomerView } from '../shapes'

export function EditContact({ customer, languages }: { customer: CustomerView; languages: Language[] }) {
  const t = useTranslations()
  const { id, first_name, last_name, phone, preferred_language } = customer
  const offered = new Set(preferred_language ? [...languages, preferred_language] : languages)
  return (
    <FormDialog
      trigger={
        <Button
          size="small"
          variant="ghost"
          className="-my-1.5"
          aria-label={t('customers.detail.edit_contact')}
        >
          {t('common.edit')}
        </Button>
      }
      title={t('customers.detail.edit_contact')}
      description={t('customers.detail.own_email')}
      submitLabel={t('shell.form.save')}
      defaults={{ id, first_name, last_name, phone, preferred_language: preferred_language ?? ('' as const) }}
      action={(values) =>
        updateCustomer({ ...values, preferred_language: values.preferred_language || null })
      }
      items={[
        { name: 'first_name', label: t('common.first_name'), half: true },
        { name: 'last_name', label: t('common.last_name'), half: true },
        {
          name: 'phone',
          kind: 'tel',
          label: t('customers.account.addresses.fields.phone'),
          optional: true,
          half: true,
        },
        {
          name: 'preferred_language',
          kind: 'select',
          label: t('common.language'),
          half: true,
          options: [
            { value: '', label: t('customers.detail.no_language') },
            ...[...offered].map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
          ],
        },
      ]}
    />
  )
}

export function ChangeConsent({ customer: { id, accepts_marketing } }: { customer: CustomerView }) {
  const t = useTranslations('customers.marketing')
  const step = accepts_marketing ? 'withdraw' : 'give'
  return (
    <FormDialog
      key={step}
      trigger={<Button size="small">{t(step)}</Button>}
      title={t(step)}
      description={t(`${step}_text`)}
      submitLabel={t(step)}
      defaults={{ id, is_given: !accepts_marketing, note: '' }}
      action={recordCustomerConsent}
      items={[
        { name: 'note', kind: 'textarea', label: t('how'), hint: t('how_hint'), optional: accepts_marketing },
      ]}
    />
  )
}
