'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Timeline } from '@/components/shell/page'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import { addOrderNote } from '../actions'
import type { ManagedOrderView } from '../shapes'

export function OrderTimeline({ order }: { order: ManagedOrderView }) {
  const [t, formats, { can, surface }] = [useTranslations('orders'), useFormats(), useDashboard()]
  const entries = order.timeline.map(({ id, kind, amount, note, user_name, created_at }) => ({
    id,
    title: (
      <span suppressHydrationWarning>
        {t(`timeline.${kind}`, { amount: formats.money(amount ?? 0, order.currency) })}
      </span>
    ),
    detail: [note, user_name].filter(Boolean).join(' · '),
    at: created_at,
  }))
  const addNote = surface === 'store' && can('orders.manage') && (
    <FormDialog
      trigger={
        <Button size="small" variant="ghost" className="-my-1.5">
          {t('add_note')}
        </Button>
      }
      title={t('add_note')}
      submitLabel={t('add_note')}
      defaults={{ id: order.id, note: '' }}
      action={addOrderNote}
      items={[{ name: 'note', kind: 'textarea', label: t('timeline.note'), hint: t('note_hint') }]}
    />
  )
  return (
    <Card title={t('timeline.title')} action={addNote}>
      <Timeline entries={entries} />
    </Card>
  )
}
