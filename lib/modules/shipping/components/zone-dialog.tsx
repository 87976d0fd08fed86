'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useController } from 'react-hook-form'
import { Chips } from '@/components/shell/form/chips'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Field } from '@/components/ui/field'
import { type Option, Select } from '@/components/ui/inputs'
import { EU_COUNTRIES } from '@/lib/i18n/countries'
import { createZone, updateZone } from '../actions'
import type { ZoneView } from '../shapes'

function CountriesField({ countries }: { countries: Option[] }) {
  const t = useTranslations('shipping')
  const { field } = useController<{ countries: string[] }, 'countries'>({ name: 'countries' })
  const add = (code: string) =>
    field.onChange([...new Set([...field.value, ...(code === 'EU' ? EU_COUNTRIES : [code])])])
  const options = [
    { value: '', label: t('add_country') },
    { value: 'EU', label: t('whole_eu') },
    ...countries.filter(({ value }) => !field.value.includes(value)),
  ]
  return (
    <div className="flex flex-col gap-3">
      <Field label={t('countries')} hint={t('countries_hint')}>
        {(control) => (
          <Select {...control} value="" options={options} onChange={({ target }) => add(target.value)} />
        )}
      </Field>
      <Chips
        items={countries.filter(({ value }) => field.value.includes(value))}
        onRemove={(code) => field.onChange(field.value.filter((other) => other !== code))}
      />
    </div>
  )
}

interface ZoneDialogProps {
  zone?: ZoneView
  countries: Option[]
  trigger?: ReactNode
  onClose?(): void
}

export function ZoneDialog({ zone, countries, ...opening }: ZoneDialogProps) {
  const t = useTranslations('shipping')
  return (
    <FormDialog
      {...opening}
      title={t(zone ? 'edit_zone' : 'add_zone')}
      submitLabel={t('save_zone')}
      defaults={{ name: zone?.name ?? '', countries: zone?.countries ?? [] }}
      action={(values) => (zone ? updateZone({ ...values, id: zone.id }) : createZone(values))}
      items={[
        { name: 'name', label: t('zone_name'), hint: t('zone_name_hint') },
        <CountriesField key="countries" countries={countries} />,
      ]}
    />
  )
}
