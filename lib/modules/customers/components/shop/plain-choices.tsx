'use client'

import { type ComponentProps, useId } from 'react'
import { Field, FieldError, type FieldProps } from '@/components/ui/field'
import { Checkbox, Select } from '@/components/ui/inputs'
import { usePlainForm } from '@/components/ui/plain-form'

// Like `PlainField`, these keep their value and show their error when a form comes back without JavaScript.

export function PlainSelect({
  label,
  hint,
  name,
  defaultValue,
  ...select
}: Pick<FieldProps, 'label' | 'hint'> & ComponentProps<typeof Select> & { name: string }) {
  const { error, values } = usePlainForm().state
  return (
    <Field label={label} hint={hint} error={error?.fields[name]}>
      {(control) => (
        <Select name={name} defaultValue={values?.[name] ?? defaultValue} {...control} {...select} />
      )}
    </Field>
  )
}

export function PlainCheckbox({
  label,
  name,
  defaultChecked,
  ...input
}: ComponentProps<'input'> & { label: string; name: string }) {
  const [{ error, values }, id] = [usePlainForm().state, useId()]
  const problem = error?.fields[name]
  return (
    <div className="flex flex-col gap-1.5">
      <div className="flex gap-3 text-sm">
        <Checkbox
          id={id}
          name={name}
          defaultChecked={values ? name in values : defaultChecked}
          aria-invalid={problem ? true : undefined}
          aria-describedby={problem && `${id}-error`}
          className="mt-1.5"
          {...input}
        />
        <label htmlFor={id} className="cursor-pointer py-1">
          {label}
        </label>
      </div>
      {problem && <FieldError id={`${id}-error`}>{problem}</FieldError>}
    </div>
  )
}
