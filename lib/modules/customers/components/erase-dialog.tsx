'use client'

import { useTranslations } from 'next-intl'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { ActionResult } from '@/lib/next/action-result'

interface EraseDialogProps {
  name: string
  erase(): Promise<ActionResult<unknown>>
  onClose(): void
  onSaved?(): void
}

export function EraseDialog({ name, erase, ...props }: EraseDialogProps) {
  const t = useTranslations('customers.detail')
  const message = t('erase_unconfirmed')
  const unconfirmed = { error_code: 'VALIDATION_ERROR', message, details: {}, fields: { confirm: message } }
  return (
    <FormDialog
      {...props}
      destructive
      title={t('erase_title', { name })}
      description={t('erase_text')}
      submitLabel={t('erase')}
      success={t('erased')}
      defaults={{ confirm: false }}
      action={async ({ confirm }) => (confirm ? erase() : { ok: false, error: unconfirmed })}
      items={[{ name: 'confirm', kind: 'confirmation', label: t('erase_confirm') }]}
    />
  )
}
