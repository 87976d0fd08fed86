'use client'

import { useTranslations } from 'next-intl'
import { useId } from 'react'
import { useController } from 'react-hook-form'
import { Field } from '@/components/ui/field'
import { Input } from '@/components/ui/inputs'
import { useLocations } from './stock-filters'

/** Suggests the store's locations, and takes a new one too. */
export function LocationField({ name, label, storeId }: { name: string; label: string; storeId: number }) {
  const [t, listId, locations] = [useTranslations('inventory'), useId(), useLocations(storeId)]
  const { field, fieldState } = useController({ name })
  return (
    <div data-field={name}>
      <Field label={label} hint={t('location_hint')} error={fieldState.error?.message}>
        {(control) => (
          <Input
            {...field}
            {...control}
            aria-required
            list={listId}
            autoComplete="off"
            className="uppercase"
          />
        )}
      </Field>
      <datalist id={listId}>
        {locations.map((location) => (
          <option key={location} value={location} />
        ))}
      </datalist>
    </div>
  )
}
