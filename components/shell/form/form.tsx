'use client'

import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react'
import { type FieldValues, FormProvider } from 'react-hook-form'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Notice } from '@/components/ui/notice'
import { Columns } from '../page'
import { FormFields, type FormItem } from './form-field'
import { type ActionFormOptions, useActionForm } from './use-action-form'
import { useLeaveWarning } from './use-leave-warning'
import { SaveAfter } from './use-unfinished-work'

export const FLOATING_BAR =
  'fixed inset-x-3 bottom-3 z-30 mx-auto flex max-w-2xl animate-rise flex-wrap items-center justify-end gap-2 rounded-card border border-line-strong/60 bg-surface py-2 pr-2 pl-4 shadow-2xl lg:bottom-6 lg:left-63'

export interface Section {
  title: string
  description?: string
  items: FormItem[]
}

interface FormProps<Values, Data> extends ActionFormOptions<Values, Data> {
  /** Cards in the main and the side column. */
  main: (Section | false)[]
  side?: (Section | false)[]
  /** More cards below each, which are not part of the form's values. */
  belowMain?: ReactNode
  belowSide?: ReactNode
  /** For a form that creates something: its button, which is there from the start. */
  createLabel?: string
  readOnly?: boolean
}

/** False while the page is only HTML, when what is typed would be overwritten. */
const useIsInteractive = () =>
  useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  )

/** Every page-sized form in the dashboards: a field list over one action. */
export function Form<Values extends FieldValues, Data>(props: FormProps<Values, Data>) {
  const { main, side = [], belowMain, belowSide, createLabel, readOnly } = props
  const t = useTranslations('shell.form')
  const { form, problem, discard, unfinished, formProps } = useActionForm({
    success: createLabel ? undefined : t('saved'),
    ...props,
  })
  const { isDirty, isSubmitting, errors } = form.formState
  const disabled = !useIsInteractive() || readOnly
  useLeaveWarning(isDirty || unfinished.isBusy, t('leave'))

  // Shows what the server stored, such as trimmed text or a generated code, unless someone is typing again.
  const stored = JSON.stringify(props.defaults)
  const shown = useRef(stored)
  useEffect(() => {
    if (stored === shown.current || isDirty) return
    form.reset(JSON.parse(stored))
    shown.current = stored
  }, [stored, isDirty, form])

  const cards = (sections: (Section | false)[]) =>
    sections.map(
      (section) =>
        section && (
          <Card key={section.title} title={section.title} description={section.description}>
            <fieldset disabled={disabled} className="min-w-0">
              <SaveAfter value={unfinished.add}>
                <FormFields items={section.items} />
              </SaveAfter>
            </fieldset>
          </Card>
        ),
    )
  const hasErrors = Object.keys(errors).length > 0
  const status = isSubmitting ? 'saving' : hasErrors ? 'has_errors' : isDirty ? 'unsaved' : 'untouched'

  return (
    <FormProvider {...form}>
      <form {...formProps}>
        <Columns
          side={
            (side.length > 0 || belowSide) && (
              <>
                {cards(side)}
                {belowSide}
              </>
            )
          }
        >
          {cards(main)}
          {belowMain}
        </Columns>
        {(createLabel || isDirty || problem) && !disabled && (
          <div className={FLOATING_BAR}>
            {problem && (
              <Notice tone="danger" className="-ml-2 grow basis-full">
                {problem}
              </Notice>
            )}
            <p
              role="status"
              className={`min-w-24 flex-1 text-sm ${hasErrors ? 'text-danger' : 'text-muted'}`}
            >
              {t(status)}
            </p>
            {!createLabel && (
              <Button variant="ghost" onClick={discard}>
                {t('discard')}
              </Button>
            )}
            <Button type="submit" variant="primary" pending={isSubmitting}>
              {createLabel ?? t('save')}
            </Button>
          </div>
        )}
      </form>
    </FormProvider>
  )
}
