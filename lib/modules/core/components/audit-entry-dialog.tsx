'use client'

import { useTranslations } from 'next-intl'
import { useEffect, useState } from 'react'
import { Facts } from '@/components/ui/card'
import { Dialog } from '@/components/ui/dialog'
import { Time } from '@/components/ui/formatted'
import type { AuditEntryView } from '../shapes'
import { ChangeList } from './audit-changes'

export function AuditEntryDialog({ entry, onClose }: { entry: AuditEntryView; onClose(): void }) {
  const [t, surfaceName] = [useTranslations('core.log'), useTranslations('shell.surfaces')]
  // A dialog that has no trigger of its own would leave the keyboard at the top of the page.
  const [opener] = useState(() => document.activeElement as HTMLElement | null)
  useEffect(() => () => opener?.focus(), [opener])
  const { before, after, changes } = entry
  const only = before && after ? undefined : before ? 'before' : 'after'
  return (
    <Dialog title={entry.label} description={entry.subject_name ?? undefined} open onOpenChange={onClose}>
      <div className="[&>dl]:grid [&>dl]:grid-cols-2">
        <Facts
          items={[
            [t('who'), [...new Set([entry.user_name, entry.user_email])].join('\n')],
            [t('when'), <Time key="when" value={entry.created_at} withTime />],
            [t('where'), surfaceName(entry.surface)],
            [t('address'), entry.address],
            [t('store'), entry.store_name],
            [t('merchant'), entry.merchant_name],
            [t('reason'), entry.reason],
          ]}
        />
      </div>
      {changes.length > 0 ? (
        <>
          <h3 className="mt-5 mb-2 text-sm font-semibold">{t(only ?? 'before_and_after')}</h3>
          <ChangeList changes={changes} only={only} />
        </>
      ) : (
        !only && <p className="mt-5 text-sm text-muted">{t('no_changes')}</p>
      )}
    </Dialog>
  )
}
