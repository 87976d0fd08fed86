'use client'

import dynamic from 'next/dynamic'
import { useController } from 'react-hook-form'
import { FieldError } from '@/components/ui/field'

// The editor is large, so only a page that shows one loads it.
const RichTextEditor = dynamic(() => import('./rich-text-editor'), {
  ssr: false,
  loading: () => <div className="h-43 rounded-control border border-line-strong bg-sunken" />,
})

/** A `Form`'s field whose value is HTML. The server cleans it. */
export function RichTextField({
  name,
  label,
  readOnly,
}: {
  name: string
  label: string
  readOnly?: boolean
}) {
  const { field, fieldState } = useController({ name })
  return (
    <div data-field={name} className="flex flex-col gap-1.5">
      <p className="text-sm font-medium">{label}</p>
      <RichTextEditor label={label} value={field.value ?? ''} readOnly={readOnly} onChange={field.onChange} />
      {fieldState.error && <FieldError>{fieldState.error.message}</FieldError>}
    </div>
  )
}
