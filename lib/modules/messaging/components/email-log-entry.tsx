'use client'

import { useQuery } from '@tanstack/react-query'
import { ArrowUpRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Columns, PageHeader } from '@/components/shell/page'
import { useIsAttended } from '@/components/shell/use-is-attended'
import { buttonClasses } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { CopyValue } from '@/components/ui/copy-value'
import { Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { resendEmail } from '../actions'
import { WAITING_STATUSES } from '../mail-statuses'
import type { EmailLogDetail } from '../shapes'
import { MailPreview } from './mail-preview'
import { MailStatusBadge } from './mail-status'
import { SendDialog } from './send-dialog'

const POLL_MS = 2000

const when = (time: string | null) => time && <Time value={time} withTime />

function Outcome({ mail: { status, error } }: { mail: EmailLogDetail }) {
  const t = useTranslations('messaging.log.outcomes')
  if (status === 'sent' || status === 'queued') return null
  return (
    <Notice tone={status === 'failed' ? 'danger' : status === 'retrying' ? 'warning' : 'neutral'}>
      {t(status)}
      {error && <p className="mt-1 font-mono text-[0.8125rem] wrap-anywhere">{error}</p>}
    </Notice>
  )
}

function LinkCard({ mail: { link, action, link_is_secret } }: { mail: EmailLogDetail }) {
  const t = useTranslations('messaging.log')
  if (!link && !link_is_secret) return null
  return (
    <Card title={t('link')} description={link && link_is_secret ? t('link_secret') : undefined}>
      {link ? (
        <div className="flex flex-col gap-3">
          <CopyValue label={t('link_address')} value={link} />
          <a
            href={link}
            target="_blank"
            rel="noreferrer"
            className={buttonClasses({ className: 'self-start' })}
          >
            {action}
            <ArrowUpRight />
          </a>
        </div>
      ) : (
        <p className="text-sm text-muted">{t('link_hidden')}</p>
      )}
    </Card>
  )
}

export function EmailLogEntry({ initial }: { initial: EmailLogDetail }) {
  const [t, { api, href }] = [useTranslations('messaging'), useDashboard()]
  const path = `/email-logs/${initial.id}`
  const { data: mail } = useQuery({
    queryKey: [path],
    queryFn: ({ signal }) => api<EmailLogDetail>(path, undefined, signal),
    initialData: initial,
    staleTime: POLL_MS,
    refetchInterval: ({ state }) =>
      state.data && WAITING_STATUSES.includes(state.data.status) ? POLL_MS : false,
    enabled: useIsAttended(),
  })
  const facts = (
    <Card title={t('log.delivery')}>
      <Facts
        items={[
          [t('fields.recipient'), mail.email],
          [t('fields.sender'), mail.sender_name],
          [t('fields.reply_to'), mail.reply_to],
          [t('fields.language'), LANGUAGE_NAMES[mail.language]],
          [t('fields.created'), when(mail.created_at)],
          [t('fields.attempts'), mail.attempts],
          mail.sent_at
            ? [t('fields.sent'), when(mail.sent_at)]
            : [t('fields.last_attempt'), when(mail.last_attempt_at)],
        ]}
      />
    </Card>
  )
  return (
    <>
      <PageHeader
        title={mail.subject}
        description={<span className="wrap-anywhere">{mail.email}</span>}
        badges={<MailStatusBadge status={mail.status} />}
        back={{ href: href('/email-logs'), label: t('menu.email_logs') }}
      >
        {mail.mail_server === 'set_up' && !WAITING_STATUSES.includes(mail.status) && (
          <SendDialog
            label={t(mail.status === 'logged' ? 'log.send_now' : 'log.resend')}
            description={t('log.resend_text', { email: mail.email })}
            send={() => resendEmail({ id: mail.id })}
          />
        )}
      </PageHeader>
      <Columns side={facts}>
        <Outcome mail={mail} />
        <LinkCard mail={mail} />
        <Card title={t('log.preview')} flush>
          <MailPreview title={t('log.preview')} html={mail.html} />
        </Card>
      </Columns>
    </>
  )
}
