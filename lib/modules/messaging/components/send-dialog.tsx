'use client'

import { Send } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import type { ActionResult } from '@/lib/next/action-result'
import type { EmailLogView } from '../shapes'

interface SendDialogProps {
  label: string
  description: string
  send(): Promise<ActionResult<EmailLogView>>
}

/** Asks first, then opens the new entry, where its delivery can be watched. */
export function SendDialog({ label, description, send }: SendDialogProps) {
  const [t, router, { href }] = [useTranslations('messaging.log'), useRouter(), useDashboard()]
  return (
    <FormDialog
      trigger={
        <Button>
          <Send />
          {label}
        </Button>
      }
      title={label}
      description={description}
      submitLabel={label}
      defaults={{}}
      action={send}
      success={t('queued')}
      onSaved={({ id }) => router.push(href(`/email-logs/${id}`))}
    />
  )
}
