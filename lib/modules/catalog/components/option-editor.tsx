'use client'

import { Plus, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type KeyboardEvent, useState } from 'react'
import { FormField } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Field, FieldError } from '@/components/ui/field'
import { Input } from '@/components/ui/inputs'
import { addOption, addValue, type Matrix, removeValue, splitValues, valuesOf } from './matrix'
import type { VariantValues } from './product-values'

type Variants = Matrix<VariantValues>

const MAX_OPTIONS = 3
const MAX_VARIANTS = 250

/** Enter would send the whole form. */
const onEnter = (run: () => void) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter') return
  event.preventDefault()
  run()
}

function NewValue({ label, onAdd }: { label: string; onAdd(values: string[]): void }) {
  const [text, setText] = useState('')
  const add = () => {
    if (text.trim()) onAdd(splitValues(text))
    setText('')
  }
  return (
    <Input
      aria-label={label}
      placeholder={label}
      value={text}
      onChange={({ target }) => setText(target.value)}
      onKeyDown={onEnter(add)}
      onBlur={add}
      className="w-auto! min-w-36 flex-1"
    />
  )
}

function NewOption({ taken, onAdd }: { taken: string[]; onAdd(name: string, values: string[]): void }) {
  const t = useTranslations('catalog.variants')
  const [draft, setDraft] = useState<{ name: string; values: string }>()
  if (!draft) {
    return (
      <Button className="self-start" onClick={() => setDraft({ name: '', values: '' })}>
        <Plus />
        {t('add_option')}
      </Button>
    )
  }
  const [name, values] = [draft.name.trim(), splitValues(draft.values)]
  const isReady = name !== '' && !taken.includes(name) && values.length > 0
  const add = () => {
    if (!isReady) return
    onAdd(name, values)
    setDraft(undefined)
  }
  const input = (key: 'name' | 'values', error?: string) => (
    <Field label={t(`new_${key}`)} error={error}>
      {(control) => (
        <Input
          {...control}
          autoFocus={key === 'name'}
          placeholder={t(`${key}_example`)}
          value={draft[key]}
          onChange={({ target }) => setDraft({ ...draft, [key]: target.value })}
          onKeyDown={onEnter(add)}
        />
      )}
    </Field>
  )
  return (
    <div className="grid items-start gap-3 rounded-control bg-sunken p-3 @md:grid-cols-[10rem_1fr]">
      {input('name', taken.includes(name) ? t('name_taken') : undefined)}
      {input('values')}
      <div className="col-span-full flex justify-end gap-2">
        <Button variant="ghost" onClick={() => setDraft(undefined)}>
          {t('cancel')}
        </Button>
        <Button disabled={!isReady} onClick={add}>
          {t('make')}
        </Button>
      </div>
    </div>
  )
}

/** `current` reads the form afresh, as prices may have been typed since this was drawn. */
export function OptionEditor({
  matrix,
  current,
  onChange,
}: {
  matrix: Variants
  current(): Variants
  onChange(next: Variants): void
}) {
  const t = useTranslations('catalog.variants')
  const [isTooMany, setTooMany] = useState(false)
  const apply = (next: Variants) => {
    setTooMany(next.variants.length > MAX_VARIANTS)
    if (next.variants.length <= MAX_VARIANTS) onChange(next)
  }
  return (
    <div className="flex flex-col gap-3">
      {matrix.names.map((name, option) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an option is its place, as its name is being typed
        <div key={option} className="grid items-start gap-2 @md:grid-cols-[10rem_1fr]">
          <FormField name={`option_names.${option}`} label={t('option')} hideLabel half />
          <div className="flex flex-wrap items-center gap-1.5">
            {valuesOf(matrix, option).map((value) => (
              <span
                key={value}
                className="flex min-h-control items-center rounded-control bg-sunken pl-3 text-sm"
              >
                {value}
                <Button
                  variant="ghost"
                  size="small"
                  aria-label={t('remove', { name: value })}
                  onClick={() => apply(removeValue(current(), option, value))}
                >
                  <X />
                </Button>
              </span>
            ))}
            <NewValue
              label={t('add_value', { name })}
              onAdd={(values) =>
                apply(
                  values
                    .slice(0, MAX_VARIANTS)
                    .reduce((next, value) => addValue(next, option, value), current()),
                )
              }
            />
          </div>
        </div>
      ))}
      {matrix.names.length < MAX_OPTIONS && (
        <NewOption
          taken={matrix.names}
          onAdd={(name, values) => apply(addOption(current(), name, values.slice(0, MAX_VARIANTS + 1)))}
        />
      )}
      {isTooMany && <FieldError>{t('too_many', { maximum: MAX_VARIANTS })}</FieldError>}
    </div>
  )
}
