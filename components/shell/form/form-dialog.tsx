'use client'

import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type FieldValues, FormProvider } from 'react-hook-form'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { Notice } from '@/components/ui/notice'
import { FormFields, type FormItem } from './form-field'
import { type ActionFormOptions, useActionForm } from './use-action-form'

interface FormDialogProps<Values, Data> extends ActionFormOptions<Values, Data> {
  /** The button that opens it. Without one it is open, and `onClose` should remove it. */
  trigger?: ReactNode
  onClose?(): void
  title: string
  /** For a destructive step, name here what it destroys. */
  description?: string
  /** With none, the dialog just asks to confirm. */
  items?: FormItem[]
  submitLabel: string
  destructive?: boolean
  wide?: boolean
}

function DialogForm<Values extends FieldValues, Data>({
  close,
  ...props
}: FormDialogProps<Values, Data> & { close(): void }) {
  const t = useTranslations('common')
  const onSaved = (data: Data) => {
    close()
    props.onSaved?.(data)
  }
  const { form, problem, formProps } = useActionForm({ ...props, onSaved })
  return (
    <FormProvider {...form}>
      <form {...formProps} className="flex flex-col gap-5">
        {props.items && <FormFields items={props.items} />}
        {problem && <Notice tone="danger">{problem}</Notice>}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={close}>{t('cancel')}</Button>
          <Button
            type="submit"
            variant={props.destructive ? 'danger' : 'primary'}
            pending={form.formState.isSubmitting}
          >
            {props.submitLabel}
          </Button>
        </div>
      </form>
    </FormProvider>
  )
}

/** A short form, or a confirmation, in a dialog. */
export function FormDialog<Values extends FieldValues, Data>(props: FormDialogProps<Values, Data>) {
  const { trigger, title, description, wide, onClose } = props
  const [open, setOpen] = useState(!trigger)
  const toggle = (isOpen: boolean) => {
    setOpen(isOpen)
    if (!isOpen) onClose?.()
  }
  return (
    <Dialog {...{ trigger, title, description, wide, open }} onOpenChange={toggle}>
      <DialogForm {...props} close={() => toggle(false)} />
    </Dialog>
  )
}
