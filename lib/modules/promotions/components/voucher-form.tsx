'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useWatch } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FormFields } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { toLocalTime } from '@/lib/i18n/local-time'
import { createVoucher, deleteVoucher, updateVoucher } from '../actions'
import { VOUCHER_TYPES, type VoucherView } from '../shapes'
import { type Names, ScopeField } from './scope-field'

function Gives({ currency }: { currency: string }) {
  const t = useTranslations('promotions')
  const type: VoucherView['type'] = useWatch({ name: 'type' })
  const value = { name: 'value', label: t('fields.value'), half: true }
  const options = VOUCHER_TYPES.map((value) => ({ value, label: t(`types.${value}`) }))
  return (
    <FormFields
      items={[
        { name: 'type', kind: 'select', options, label: t('fields.type'), half: true },
        type === 'percentage' && { ...value, kind: 'decimal', suffix: '%' },
        type === 'fixed' && { ...value, kind: 'money', currency },
      ]}
    />
  )
}

interface VoucherFormProps {
  voucher?: VoucherView
  currency: string
  timeZone: string
  names?: { products: Names; categories: Names }
}

export function VoucherForm({ voucher, currency, timeZone, names }: VoucherFormProps) {
  const [t, router, { href, can }] = [useTranslations('promotions'), useRouter(), useDashboard()]
  const local = (time?: string | null) => (time ? toLocalTime(time, timeZone) : '')
  const defaults = {
    code: voucher?.code ?? '',
    type: voucher?.type ?? 'percentage',
    value: voucher?.value || null,
    minimum_amount: voucher?.minimum_amount ?? null,
    starts_at: local(voucher?.starts_at),
    ends_at: local(voucher?.ends_at),
    usage_limit: voucher?.usage_limit ?? null,
    per_customer_limit: voucher?.per_customer_limit ?? null,
    product_ids: voucher?.product_ids ?? [],
    category_ids: voucher?.category_ids ?? [],
    is_active: voucher?.is_active ?? true,
  }
  function save(values: typeof defaults) {
    const input = { ...values, starts_at: values.starts_at || null, ends_at: values.ends_at || null }
    return voucher ? updateVoucher({ ...input, id: voucher.id }) : createVoucher(input)
  }
  const optional = (name: keyof typeof defaults) => ({
    name,
    label: t(`fields.${name}`),
    optional: true,
    half: true,
  })
  return (
    <Form
      defaults={defaults}
      action={save}
      readOnly={!can('vouchers.manage')}
      createLabel={voucher ? undefined : t('create')}
      onSaved={({ id }) => voucher || router.push(href(`/vouchers/${id}`))}
      main={[
        {
          title: t('voucher'),
          items: [
            { name: 'code', label: t('fields.code'), hint: t('code_hint') },
            <Gives key="gives" currency={currency} />,
          ],
        },
        {
          title: t('scope'),
          description: t('scope_hint'),
          items: [
            <ScopeField key="products" name="product_ids" known={names?.products ?? {}} />,
            <ScopeField key="categories" name="category_ids" known={names?.categories ?? {}} />,
          ],
        },
        {
          title: t('limits'),
          description: t('limits_hint'),
          items: [
            { ...optional('usage_limit'), kind: 'integer' },
            { ...optional('per_customer_limit'), kind: 'integer' },
            { ...optional('minimum_amount'), kind: 'money', currency },
          ],
        },
      ]}
      side={[
        {
          title: t('validity'),
          items: [
            { name: 'is_active', kind: 'switch', label: t('fields.is_active') },
            { ...optional('starts_at'), kind: 'datetime-local', half: false },
            { ...optional('ends_at'), kind: 'datetime-local', half: false },
          ],
        },
      ]}
    />
  )
}

export function DeleteVoucher({ voucher: { id, code } }: { voucher: VoucherView }) {
  const [t, router, { href, can }] = [useTranslations(), useRouter(), useDashboard()]
  return (
    can('vouchers.manage') && (
      <FormDialog
        destructive
        trigger={<Button>{t('common.delete')}</Button>}
        title={t('promotions.delete', { code })}
        description={t('promotions.delete_text')}
        submitLabel={t('common.delete')}
        defaults={{ id }}
        action={deleteVoucher}
        onSaved={() => router.push(href('/vouchers'))}
      />
    )
  )
}
