'use client'

import { Mail } from 'lucide-react'
import Link from 'next/link'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import { Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { sendTestEmail } from '../actions'
import { MAIL_STATUSES } from '../mail-statuses'
import type { EmailLogList, EmailLogView } from '../shapes'
import { MailStatusBadge } from './mail-status'
import { SendDialog } from './send-dialog'

export function EmailLogTable({ initial }: { initial: EmailLogList }) {
  const t = useTranslations('messaging')
  const { href } = useDashboard()
  const server = initial.mail_server
  return (
    <>
      <PageHeader title={t('menu.email_logs')} description={t('log.intro')}>
        {server === 'set_up' && (
          <SendDialog label={t('log.test')} description={t('log.test_text')} send={() => sendTestEmail({})} />
        )}
      </PageHeader>
      {server !== 'set_up' && (
        <Notice tone={server === 'none' ? 'accent' : 'danger'} className="mb-5">
          {t(`log.server.${server}`)}{' '}
          <Link href={href('/settings')} prefetch={false} className="font-medium underline">
            {t('log.open_settings')}
          </Link>
        </Notice>
      )}
      <DataTable<'email_logs', EmailLogView>
        path="/email-logs"
        items="email_logs"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('log.search')}
        filters={[
          {
            name: 'status',
            label: t('log.any_status'),
            options: MAIL_STATUSES.map((value) => ({ value, label: t(`statuses.${value}`) })),
          },
        ]}
        rowKey={(mail) => mail.id}
        rowHref={(mail) => href(`/email-logs/${mail.id}`)}
        empty={{ icon: <Mail />, title: t('log.empty'), text: t('log.empty_text') }}
        columns={[
          {
            header: t('fields.subject'),
            cell: (mail) => <NameCell name={mail.subject} detail={mail.email} />,
          },
          { header: t('fields.sender'), from: 'md', cell: (mail) => mail.sender_name },
          {
            header: t('fields.created'),
            from: 'sm',
            sort: 'created_at',
            cell: (mail) => <Time value={mail.created_at} withTime />,
          },
          { header: t('fields.status'), cell: (mail) => <MailStatusBadge status={mail.status} /> },
        ]}
      />
    </>
  )
}
