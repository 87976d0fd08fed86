'use client'

import { useTranslations } from 'next-intl'
import {
  type ComponentProps,
  createContext,
  type ReactNode,
  use,
  useActionState,
  useEffect,
  useRef,
  useState,
  useTransition,
} from 'react'
import type { FormAction, FormState } from '@/lib/next/action-result'
import { Button, type ButtonLook } from './button'
import { Field, type FieldProps } from './field'
import { Input } from './inputs'
import { Notice } from './notice'

const Status = createContext<{ state: FormState; pending: boolean }>({ state: {}, pending: false })

export const usePlainForm = () => use(Status)

interface PlainFormProps<Data> extends Omit<ComponentProps<'form'>, 'action' | 'hidden'> {
  action: FormAction<Data>
  /** Sent along with what the person fills in. */
  hidden?: Record<string, string | number | undefined>
  onDone?(data: Data): void
}

/** A form that works before, and without, JavaScript: for sign-in and for shops. Dashboards use `Form`. */
export function PlainForm<Data>({ action, hidden = {}, onDone, children, ...props }: PlainFormProps<Data>) {
  const t = useTranslations('common')
  // Without a script the browser posts the form, and the answer comes with the next page.
  const [posted, post] = useActionState(action, {})
  const [answer, setAnswer] = useState<FormState<Data>>()
  const [isSending, startSending] = useTransition()
  const state = answer ?? posted
  const form = useRef<HTMLFormElement>(null)
  const pending = isSending || Boolean(state.redirectTo)

  async function send(data: FormData) {
    const offline = { error_code: 'OFFLINE', message: t('offline'), details: {}, fields: {} }
    const result = await action({}, data).catch((): FormState<Data> => ({ error: offline }))
    setAnswer(result)
    // A full load, as signing in or out and ordering change what the whole page shows.
    if (result.redirectTo) window.location.assign(result.redirectTo)
    if (result.data) onDone?.(result.data)
  }

  useEffect(() => {
    if (state.error) form.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus()
  }, [state])

  return (
    <form
      ref={form}
      action={post}
      // Submitting by hand keeps React from resetting the fields afterwards.
      onSubmit={(event) => {
        event.preventDefault()
        const data = new FormData(event.currentTarget, event.nativeEvent.submitter)
        if (!pending) startSending(() => send(data))
      }}
      {...props}
    >
      {Object.entries(hidden).map(
        ([name, value]) =>
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
      <Status value={{ state, pending }}>{children}</Status>
    </form>
  )
}

export function PlainField({
  label,
  hint,
  optional,
  className,
  name,
  defaultValue,
  ...input
}: FieldProps & ComponentProps<'input'> & { name: string }) {
  const { state } = usePlainForm()
  return (
    <Field {...{ label, hint, optional, className }} error={state.error?.fields[name]}>
      {(control) => (
        <Input
          name={name}
          required={!optional}
          defaultValue={state.values?.[name] ?? defaultValue}
          {...control}
          {...input}
        />
      )}
    </Field>
  )
}

/** The form's error, unless all of it is shown at the fields named in `shownAt`. */
export function PlainError({ shownAt = [], className }: { shownAt?: string[]; className?: string }) {
  const { error } = usePlainForm().state
  if (!error) return null
  const fields = Object.entries(error.fields)
  const unseen = fields
    .filter(([name]) => !shownAt.some((prefix) => name.startsWith(prefix)))
    .map(([, text]) => text)
  if (fields.length > 0 && unseen.length === 0) return null
  return (
    <Notice tone="danger" className={className}>
      {unseen.join(' ') || error.message}
    </Notice>
  )
}

/** Shows `children` until the form has succeeded, and `done` from then on. */
export function UntilDone({ done, children }: { done: string; children: ReactNode }) {
  return usePlainForm().state.data ? <Notice tone="success">{done}</Notice> : children
}

export function SubmitButton(props: ButtonLook & ComponentProps<'button'>) {
  return <Button type="submit" variant="primary" pending={usePlainForm().pending} {...props} />
}
