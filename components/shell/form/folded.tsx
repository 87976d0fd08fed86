'use client'

import { ChevronDown } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { get, useFormState } from 'react-hook-form'
import { type FieldSpec, FormFields } from './form-field'

/** Fields that most people leave alone. They unfold by themselves to show an error. */
export function Folded({
  label,
  fields,
  children,
}: {
  label: string
  fields: FieldSpec[]
  children?: ReactNode
}) {
  const [isOpen, setOpen] = useState(false)
  const { errors } = useFormState()
  const hasError = fields.some(({ name }) => get(errors, name))
  return (
    <details
      open={isOpen || hasError}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      className="group/folded"
    >
      <summary className="inline-flex min-h-7 list-none items-center gap-1 rounded text-sm font-medium text-accent">
        {label}
        <ChevronDown className="size-4 transition-transform group-open/folded:rotate-180" />
      </summary>
      {(isOpen || hasError) && (
        <div className="mt-3 flex flex-col gap-4">
          <FormFields items={fields} />
          {children}
        </div>
      )}
      {/* The form places an error only at a field that it finds, and 250 variants' fields are too many to render. */}
      {fields.map(({ name }) => (
        <span key={name} data-field={name} hidden />
      ))}
    </details>
  )
}
