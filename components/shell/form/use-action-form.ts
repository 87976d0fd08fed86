import { useTranslations } from 'next-intl'
import { type FormEvent, useState } from 'react'
import { type DefaultValues, type FieldValues, type Path, useForm } from 'react-hook-form'
import { toast } from 'sonner'
import type { ActionResult, Failure } from '@/lib/next/action-result'
import { useRefresh } from '../dashboard-context'
import { useUnfinishedWork } from './use-unfinished-work'

export interface ActionFormOptions<Values, Data> {
  /** The form's values are the operation's input, so the server's errors name its fields. */
  defaults: Values
  action(values: Values): Promise<ActionResult<Data>>
  /** Announced on success. */
  success?: string
  onSaved?(data: Data): void
}

/** Sends a form to its action, and puts the errors where they belong. What was typed stays. */
export function useActionForm<Values extends FieldValues, Data>(options: ActionFormOptions<Values, Data>) {
  const [t, refresh] = [useTranslations('common'), useRefresh()]
  const form = useForm<Values>({ defaultValues: options.defaults as DefaultValues<Values> })
  const [problem, setProblem] = useState<string>()
  const unfinished = useUnfinishedWork()

  function show({ message, fields }: Failure, element: HTMLFormElement) {
    const onScreen = (name: string) => element.querySelector(`[data-field="${CSS.escape(name)}"]`) !== null
    const problems = Object.entries(fields)
    const placed = problems.filter(([name]) => onScreen(name))
    for (const [index, [name, text]] of placed.entries()) {
      form.setError(name as Path<Values>, { message: text }, { shouldFocus: index === 0 })
    }
    const others = problems.filter(([name]) => !onScreen(name)).map(([, text]) => text)
    setProblem(placed.length > 0 && others.length === 0 ? undefined : others.join(' ') || message)
  }

  async function send(element: HTMLFormElement) {
    setProblem(undefined)
    if (!(await unfinished.succeeded())) return setProblem(t('unfinished_failed'))
    const values = structuredClone(form.getValues())
    const result = await options.action(values).catch(() => undefined)
    if (!result) return setProblem(t('offline'))
    if (!result.ok) return show(result.error, element)
    form.reset(values)
    if (options.success) toast.success(options.success)
    options.onSaved?.(result.data)
    refresh()
  }

  function onSubmit(event: FormEvent<HTMLFormElement>) {
    // React passes a dialog's submit on to a form that it was opened from.
    event.stopPropagation()
    const element = event.currentTarget
    if (form.formState.isSubmitting) return event.preventDefault()
    form.clearErrors()
    void form.handleSubmit(() => send(element))(event)
  }

  function discard() {
    setProblem(undefined)
    form.reset()
  }

  return { form, problem, discard, unfinished, formProps: { onSubmit, noValidate: true, method: 'post' } }
}
