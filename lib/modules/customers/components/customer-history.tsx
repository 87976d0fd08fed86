'use client'

import { Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Timeline } from '@/components/shell/page'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import { addCustomerNote, deleteCustomerNote } from '../actions'
import type { CustomerDetailView } from '../shapes'

type Props = { customer: CustomerDetailView }

const EXCERPT = 120

export function CustomerNotes({ customer: { id, notes } }: Props) {
  const [t, mayChange] = [useTranslations('customers.notes'), useDashboard().can('customers.manage')]
  const add = mayChange && (
    <FormDialog
      trigger={
        <Button size="small" variant="ghost" className="-my-1.5">
          {t('add')}
        </Button>
      }
      title={t('add')}
      submitLabel={t('add')}
      defaults={{ id, note: '' }}
      action={addCustomerNote}
      items={[{ name: 'note', kind: 'textarea', label: t('note'), hint: t('hint') }]}
    />
  )
  return (
    <Card title={t('title')} action={add}>
      {notes.length === 0 && <p className="text-sm text-muted">{t('empty')}</p>}
      <ul className="flex flex-col gap-2.5 text-sm empty:hidden">
        {notes.map(({ id: note_id, note, user_name, created_at }) => (
          <li
            key={note_id}
            className="flex items-start gap-2 rounded-control bg-sunken/60 py-2.5 pr-1.5 pl-3.5"
          >
            <div className="min-w-0 flex-1">
              <p className="whitespace-pre-line wrap-anywhere">{note}</p>
              <p className="mt-1 text-[0.8125rem] text-muted">
                {user_name && `${user_name} · `}
                <Time value={created_at} withTime />
              </p>
            </div>
            {mayChange && (
              <FormDialog
                destructive
                trigger={
                  <Button size="small" variant="ghost" aria-label={t('delete')}>
                    <Trash2 />
                  </Button>
                }
                title={t('delete')}
                description={note.length > EXCERPT ? `${[...note].slice(0, EXCERPT).join('')}…` : note}
                submitLabel={t('delete')}
                defaults={{ id, note_id }}
                action={deleteCustomerNote}
              />
            )}
          </li>
        ))}
      </ul>
    </Card>
  )
}

export function CustomerTimeline({ customer: { consents, created_at } }: Props) {
  const t = useTranslations('customers')
  const entries = consents.map(({ id, is_given, source, evidence, user_name, created_at }) => ({
    id,
    title: t(is_given ? 'marketing.given' : 'marketing.withdrawn'),
    detail: [
      t(`marketing.sources.${source}`),
      user_name,
      evidence && t('marketing.quoted', { text: evidence }),
    ]
      .filter(Boolean)
      .join(' · '),
    at: created_at,
  }))
  return (
    <Card title={t('detail.history')}>
      <Timeline entries={[...entries, { id: 0, title: t('detail.joined'), at: created_at }]} />
    </Card>
  )
}
