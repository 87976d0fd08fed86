'use client'

import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { DownloadLink } from '@/components/shell/download-link'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { eraseGuest, findGuest } from '../actions'
import { EraseDialog } from './erase-dialog'

/** For someone who ordered without an account, and asks for their data or its erasure. */
export function GuestRequest() {
  const t = useTranslations()
  const [guest, setGuest] = useState<{ email: string; order_count: number }>()
  const [isErasing, setErasing] = useState(false)
  const close = () => {
    setGuest(undefined)
    setErasing(false)
  }
  return (
    <>
      <FormDialog
        trigger={<Button>{t('customers.guest.title')}</Button>}
        title={t('customers.guest.title')}
        description={t('customers.guest.text')}
        submitLabel={t('shell.search')}
        defaults={{ email: '' }}
        action={findGuest}
        onSaved={setGuest}
        items={[{ name: 'email', kind: 'email', label: t('common.email') }]}
      />
      {guest && !isErasing && (
        <Dialog
          open
          onOpenChange={close}
          title={guest.email}
          description={t('customers.guest.found', { count: guest.order_count })}
        >
          <div className="flex flex-wrap justify-end gap-2">
            <DownloadLink path={`/customers/guest/export?${new URLSearchParams({ email: guest.email })}`}>
              {t('customers.detail.export')}
            </DownloadLink>
            <Button className="text-danger" onClick={() => setErasing(true)}>
              {t('customers.detail.erase')}
            </Button>
          </div>
        </Dialog>
      )}
      {guest && isErasing && (
        <EraseDialog name={guest.email} erase={() => eraseGuest({ email: guest.email })} onClose={close} />
      )}
    </>
  )
}
