'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { renewDownloads } from '../actions'

export function RenewDownloads({ orderId }: { orderId: number }) {
  const t = useTranslations('downloads')
  return (
    useDashboard().can('orders.manage') && (
      <FormDialog
        trigger={<Button size="small">{t('renew')}</Button>}
        title={t('renew')}
        description={t('renew_text')}
        submitLabel={t('renew')}
        defaults={{ id: orderId }}
        action={renewDownloads}
      />
    )
  )
}
