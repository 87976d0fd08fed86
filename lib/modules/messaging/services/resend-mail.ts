import type { Context } from '@/lib/kernel/context'
import { mailStillWaiting, noMailServer } from '../errors'
import { WAITING_STATUSES } from '../mail-statuses'
import { hasMailServer } from './mail-server'
import { findMail } from './read-email-log'
import { queueMail } from './send-mail'

/** As a new entry: the old one keeps its history, and a mailbox would drop a Message-ID that it has seen. */
export async function resendMail(ctx: Context, id: number) {
  const mail = await findMail(ctx, id)
  if (!(await hasMailServer(ctx))) throw noMailServer()
  if (WAITING_STATUSES.includes(mail.status)) throw mailStillWaiting()
  const { storeId, recipient, language, template, brand, subject, body, action, link, encryptedLink } = mail
  return queueMail(ctx, {
    storeId,
    customerId: mail.customerId,
    recipient,
    language,
    template,
    brand,
    subject,
    body,
    action,
    link,
    encryptedLink,
  })
}
