import { ChevronDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useId, useState } from 'react'
import { get, useController, useFormState } from 'react-hook-form'
import { FormField } from '@/components/shell/form/form-field'
import { CARD } from '@/components/ui/card'
import { Field } from '@/components/ui/field'
import { Input, Select } from '@/components/ui/inputs'
import { useEditor, useShownText } from './editor-context'

interface Named {
  name: string
  label: string
}

/** Edits the chosen language's text. While that is empty, it shows what shoppers get instead. */
export function TextField({ name, label, long, hint }: Named & { long?: boolean; hint?: string }) {
  const path = `${name}.${useEditor().language}`
  const placeholder = useShownText(name)
  return (
    <FormField key={path} name={path} kind={long ? 'textarea' : 'text'} {...{ label, hint, placeholder }} />
  )
}

const ELSEWHERE = 'https://'

/** One of the shop's pages, or any address. */
export function LinkField({ name, label, none }: Named & { none: string }) {
  const [t, { links }] = [useTranslations('cms.theme'), useEditor()]
  const { field, fieldState } = useController({ name })
  const [isTyped, setTyped] = useState(
    Boolean(field.value) && !links.some(({ path }) => path === field.value),
  )
  const options = [
    { value: '', label: none },
    ...links.map(({ label, path }) => ({ value: path, label })),
    { value: ELSEWHERE, label: t('other_address') },
  ]
  return (
    <Field label={label} error={fieldState.error?.message}>
      {(control) => (
        <>
          <Select
            {...control}
            options={options}
            value={isTyped ? ELSEWHERE : (field.value ?? '')}
            onChange={({ target: { value } }) => {
              setTyped(value === ELSEWHERE)
              field.onChange(value === ELSEWHERE ? '' : value)
            }}
          />
          {isTyped && (
            <Input {...field} value={field.value ?? ''} aria-label={t('address')} placeholder={ELSEWHERE} />
          )}
        </>
      )}
    </Field>
  )
}

interface PanelProps {
  title: string
  icon: ReactNode
  detail?: string
  /** The parts of the theme that it edits. It opens by itself to show an error in one. */
  names: string[]
  actions?: ReactNode
  startsOpen?: boolean
  onOpen?(): void
  children: ReactNode
}

export function Panel({
  title,
  icon,
  detail,
  names,
  actions,
  startsOpen = false,
  onOpen,
  children,
}: PanelProps) {
  const [[isOpened, setOpened], { errors }, id] = [useState(startsOpen), useFormState(), useId()]
  const hasError = names.some((name) => get(errors, name))
  if (hasError && !isOpened) setOpened(true)
  return (
    <div className={CARD}>
      <div className="flex items-center pr-1.5">
        <button
          type="button"
          aria-expanded={isOpened}
          aria-controls={id}
          onClick={() => {
            if (!isOpened) onOpen?.()
            setOpened(!isOpened)
          }}
          className="flex min-h-12 min-w-0 flex-1 items-center gap-3 rounded-card py-1.5 pr-2.5 pl-4 text-left text-sm [&_svg]:size-4 [&_svg]:text-muted"
        >
          {icon}
          <span className="min-w-0 flex-1">
            <span className="block truncate font-medium">{title}</span>
            {detail && <span className="block truncate text-xs text-muted">{detail}</span>}
          </span>
          {!actions && <ChevronDown className={isOpened ? 'rotate-180' : ''} />}
        </button>
        {actions}
      </div>
      <div id={id} hidden={!isOpened} className="@container flex flex-col gap-4 border-t p-4">
        {isOpened && children}
      </div>
    </div>
  )
}
