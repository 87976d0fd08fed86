'use client'

import { isValidElement, type ReactElement, useId } from 'react'
import { type ControllerRenderProps, useController } from 'react-hook-form'
import { classes } from '@/components/ui/classes'
import { type ControlProps, Field, FieldError, type FieldProps } from '@/components/ui/field'
import { Input, type Option, Select, Switch, Textarea } from '@/components/ui/inputs'
import { currencyDigits } from '@/lib/money/amounts'
import { Checkboxes, type CheckboxOption } from './checkboxes-field'
import { NumberInput } from './number-input'
import { Picker, type PickerSource } from './picker'

export type FieldSpec = Omit<FieldProps, 'error'> & {
  /** The path in the operation's input: `variants.0.price`. */
  name: string
  /** Shares its row with another field where there is room. */
  half?: boolean
  onChange?(value: unknown): void
} & (
    | {
        kind?: 'text' | 'email' | 'url' | 'tel' | 'password' | 'date' | 'datetime-local' | 'textarea'
        placeholder?: string
      }
    | { kind: 'money'; currency: string }
    | { kind: 'integer'; suffix?: string }
    | { kind: 'decimal'; suffix?: string; digits?: number }
    | { kind: 'select'; options: Option[] }
    | { kind: 'switch' }
    | { kind: 'confirmation' }
    | { kind: 'color'; fallback: string }
    | { kind: 'checkboxes'; options: CheckboxOption[] }
    | ({ kind: 'picker' } & PickerSource)
  )

/** A field, something of the module's own, or nothing. */
export type FormItem = FieldSpec | ReactElement | false | undefined

interface Parts<Spec = FieldSpec> {
  spec: Spec
  field: ControllerRenderProps
  error?: string
}

function Control({ spec, field, control }: Parts & { control: ControlProps }) {
  const props = { ...field, ...control, 'aria-required': !spec.optional }
  const text = {
    ...props,
    value: field.value ?? '',
    placeholder: 'placeholder' in spec ? spec.placeholder : undefined,
  }
  switch (spec.kind) {
    case 'money':
      return <NumberInput {...props} digits={currencyDigits(spec.currency)} suffix={spec.currency} />
    case 'integer':
      return <NumberInput {...props} digits={0} suffix={spec.suffix} />
    case 'decimal':
      return <NumberInput {...props} digits={spec.digits ?? 2} suffix={spec.suffix} />
    case 'select':
      return <Select {...text} options={spec.options} />
    case 'picker':
      return <Picker {...props} search={spec.search} initial={spec.initial} />
    case 'color':
      return (
        <div className="flex gap-2">
          <Input {...text} placeholder={spec.fallback} autoComplete="off" className="font-mono" />
          <input
            type="color"
            aria-label={spec.label}
            value={/^#[0-9a-f]{6}$/i.test(field.value) ? field.value : spec.fallback}
            onChange={field.onChange}
            className="size-control shrink-0 cursor-pointer rounded-control border border-line-strong p-1"
          />
        </div>
      )
    case 'textarea':
      return <Textarea {...text} />
    default:
      return (
        <Input
          {...text}
          type={spec.kind ?? 'text'}
          autoComplete={spec.kind === 'password' ? 'new-password' : 'off'}
        />
      )
  }
}

function SwitchField({ spec, field: { value, onChange, ...field }, error }: Parts) {
  const id = useId()
  return (
    <div className="flex items-center justify-between gap-4">
      <div className="min-w-0 text-sm">
        <label htmlFor={id} className="font-medium">
          {spec.label}
        </label>
        <p id={`${id}-hint`} className="text-[0.8125rem] text-muted">
          {spec.hint}
        </p>
        {error && <FieldError>{error}</FieldError>}
      </div>
      <Switch
        {...field}
        id={id}
        aria-describedby={`${id}-hint`}
        checked={Boolean(value)}
        onChange={(event) => onChange(event.target.checked)}
      />
    </div>
  )
}

export function FormField(spec: FieldSpec) {
  const { field: bound, fieldState } = useController({ name: spec.name })
  const onChange = (change: unknown) => {
    bound.onChange(change)
    spec.onChange?.((change as { target?: HTMLInputElement } | null)?.target?.value ?? change)
  }
  const parts = { field: { ...bound, onChange }, error: fieldState.error?.message }
  return (
    <div data-field={spec.name} className={classes('min-w-0', !spec.half && 'col-span-full')}>
      {spec.kind === 'switch' ? (
        <SwitchField spec={spec} {...parts} />
      ) : spec.kind === 'checkboxes' ? (
        <Checkboxes {...spec} error={parts.error} value={bound.value ?? []} onChange={onChange} />
      ) : spec.kind === 'confirmation' ? (
        <Checkboxes
          label={spec.label}
          hideLabel
          options={[{ value: 'yes', label: spec.label }]}
          error={parts.error}
          value={bound.value ? ['yes'] : []}
          onChange={(chosen) => onChange(chosen.length > 0)}
        />
      ) : (
        <Field {...spec} error={parts.error}>
          {(control) => <Control spec={spec} control={control} {...parts} />}
        </Field>
      )}
    </div>
  )
}

export function FormFields({ items }: { items: FormItem[] }) {
  return (
    <div className="@container">
      <div className="grid grid-cols-1 gap-4 @sm:grid-cols-2">
        {items.map((item) => {
          if (!item) return null
          if (!isValidElement(item)) return <FormField key={item.name} {...item} />
          return (
            <div key={item.key} className="col-span-full min-w-0">
              {item}
            </div>
          )
        })}
      </div>
    </div>
  )
}
