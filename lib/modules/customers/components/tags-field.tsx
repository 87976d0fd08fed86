'use client'

import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { Field } from '@/components/ui/field'
import { Input } from '@/components/ui/inputs'

const SUGGESTED = 12

/** The form holds the text as it is typed; this is what the operation gets. */
export const parseTags = (text: string) => [
  ...new Set(text.split(',').flatMap((tag) => tag.trim().toLowerCase() || [])),
]

/** Tags between commas, with those in use a click away. */
export function TagsField({ name, known }: { name: string; known: string[] }) {
  const [t, { field, fieldState }] = [useTranslations('customers.tags'), useController({ name })]
  const chosen = parseTags(field.value)
  const offered = known.filter((tag) => !chosen.includes(tag)).slice(0, SUGGESTED)
  return (
    <div data-field={name} className="flex flex-col gap-3">
      <Field label={t('title')} hint={t('hint')} error={fieldState.error?.message}>
        {(control) => <Input {...control} {...field} autoComplete="off" autoCapitalize="none" />}
      </Field>
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {offered.map((tag) => (
          <button
            key={tag}
            type="button"
            onClick={() => field.onChange([...chosen, tag].join(', '))}
            className="min-h-7 max-w-full truncate rounded-md border px-2 text-xs hover:bg-sunken"
          >
            + {tag}
          </button>
        ))}
      </div>
    </div>
  )
}
