import { and, eq } from 'drizzle-orm'
import type { z } from 'zod'
import { matchesSearch, ordering } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { emailLogNotFound } from '../errors'
import { emailLogs, type LoggedMail } from '../schema'
import type { EmailLogDetail, EmailLogList, EmailLogView, emailLogQuery } from '../shapes'
import { mailServerState } from './mail-server'
import { mailHtml } from './render-mail'
import { linkOf } from './transmit-mail'

export const presentMail = (mail: LoggedMail): EmailLogView => ({
  id: mail.id,
  email: mail.recipient,
  subject: mail.subject,
  sender_name: mail.brand.name,
  template: mail.template,
  language: mail.language,
  status: mail.status,
  attempts: mail.attempts,
  error: mail.error,
  last_attempt_at: mail.lastAttemptAt?.toISOString() ?? null,
  sent_at: mail.sentAt?.toISOString() ?? null,
  created_at: mail.createdAt.toISOString(),
})

export async function listEmailLogs(
  ctx: Context,
  query: z.output<typeof emailLogQuery>,
): Promise<EmailLogList> {
  const db = acrossStores(ctx)
  const where = and(
    query.status && eq(emailLogs.status, query.status),
    matchesSearch(query.search, emailLogs.recipient, emailLogs.subject),
  )
  const mails = await db
    .select()
    .from(emailLogs)
    .where(where)
    .orderBy(...ordering(query.sort, { created_at: emailLogs.createdAt }, emailLogs.id))
    .offset(query.skip)
    .limit(query.limit)
  return {
    email_logs: mails.map(presentMail),
    mail_server: await mailServerState(ctx),
    ...pageOf(query, await db.$count(emailLogs, where)),
  }
}

export async function findMail(ctx: Context, id: number): Promise<LoggedMail> {
  const [mail] = await acrossStores(ctx).select().from(emailLogs).where(eq(emailLogs.id, id))
  if (!mail) throw emailLogNotFound({ email_log_id: id })
  return mail
}

/** The pages load pictures from their own host only. Every own host serves the uploads; any other logo is left out. */
function logoForPreview({ brand }: LoggedMail, origin: string): string | null {
  const path = brand.logoUrl && new URL(brand.logoUrl).pathname
  return path?.startsWith('/uploads/') ? path : brand.logoUrl?.startsWith(`${origin}/`) ? path : null
}

export async function getEmailLog(ctx: Context, id: number): Promise<EmailLogDetail> {
  const [mail, server] = [await findMail(ctx, id), await mailServerState(ctx)]
  const brand = { ...mail.brand, logoUrl: logoForPreview(mail, ctx.origin) }
  return {
    ...presentMail(mail),
    reply_to: brand.replyTo,
    text: mail.body,
    html: mailHtml({ ...mail, brand }, null),
    action: mail.action,
    // With no server, the log is the only way for such a link to reach its owner.
    link: server === 'none' ? linkOf(mail) : mail.link,
    link_is_secret: mail.encryptedLink !== null,
    mail_server: server,
  }
}
