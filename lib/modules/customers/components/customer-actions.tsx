'use client'

import { Ban, CircleCheck, Eraser } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { eraseCustomer, updateCustomer } from '../actions'
import type { CustomerView } from '../shapes'
import { EraseDialog } from './erase-dialog'

export function CustomerActions({
  customer: { id, is_active, first_name, last_name },
}: {
  customer: CustomerView
}) {
  const [t, router, { can, href }] = [useTranslations('customers.detail'), useRouter(), useDashboard()]
  const name = `${first_name} ${last_name}`
  return (
    <>
      {can('customers.privacy') && (
        <DownloadLink path={`/customers/${id}/export`}>{t('export')}</DownloadLink>
      )}
      <ActionMenu
        actions={[
          can('customers.manage') &&
            (is_active
              ? {
                  label: t('deactivate'),
                  icon: <Ban />,
                  dialog: (onClose) => (
                    <FormDialog
                      destructive
                      onClose={onClose}
                      title={t('deactivate')}
                      description={t('deactivate_text', { name })}
                      submitLabel={t('deactivate')}
                      defaults={{ id, is_active: false }}
                      action={updateCustomer}
                    />
                  ),
                }
              : {
                  label: t('activate'),
                  icon: <CircleCheck />,
                  run: () => updateCustomer({ id, is_active: true }),
                  success: t('activated'),
                }),
          can('customers.privacy') && {
            label: t('erase'),
            icon: <Eraser />,
            destructive: true,
            dialog: (onClose) => (
              <EraseDialog
                {...{ name, onClose }}
                erase={() => eraseCustomer({ id })}
                onSaved={() => router.push(href('/customers'))}
              />
            ),
          },
        ]}
      />
    </>
  )
}
