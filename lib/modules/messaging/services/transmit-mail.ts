import { createTransport, type Message } from 'nodemailer'
import { decrypt } from '@/lib/auth/encryption'
import type { Context } from '@/lib/kernel/context'
import type { LoggedMail } from '../schema'
import { parseSmtpUrl, SMTP_URL_ADVICE } from '../smtp-url'
import { mailServerUrl, senderAddress } from './mail-server'
import { mailHtml, mailText } from './render-mail'

const TIMEOUTS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 15_000,
  socketTimeout: 30_000,
}

/** One mailbox, with nothing that a header would read as a list, a comment or a name. */
const PLAIN_ADDRESS = /^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\]+$/

interface Refusal {
  reason: string
  isPermanent: boolean
}

export const linkOf = (mail: LoggedMail) => (mail.encryptedLink ? decrypt(mail.encryptedLink) : mail.link)

async function compose(ctx: Context, mail: LoggedMail): Promise<Message> {
  const { name, replyTo } = mail.brand
  const link = linkOf(mail)
  return {
    messageId: `<${mail.messageKey}@${new URL(ctx.origin).hostname}>`,
    date: mail.createdAt,
    from: { name, address: await senderAddress(ctx) },
    to: { name: '', address: mail.recipient },
    replyTo: replyTo && PLAIN_ADDRESS.test(replyTo) ? { name, address: replyTo } : undefined,
    subject: mail.subject,
    text: mailText(mail, link),
    html: mailHtml(mail, link),
    headers: { 'Auto-Submitted': 'auto-generated', 'Content-Language': mail.language },
  }
}

/** A spam filter may quote the link that it objects to, whole or in part, and the answer goes into the log. */
function withoutSecretLink(answer: string, mail: LoggedMail): string {
  return mail.encryptedLink ? answer.replace(/\S*[\w-]{20,}\S*/g, '…') : answer
}

/** Hands a mail to the server, and answers why not if that failed. */
export async function transmitMail(ctx: Context, mail: LoggedMail): Promise<Refusal | undefined> {
  const server = parseSmtpUrl(await mailServerUrl(ctx))
  if (!server) {
    return { reason: `The mail server’s address cannot be used: ${SMTP_URL_ADVICE}.`, isPermanent: false }
  }
  if (!PLAIN_ADDRESS.test(mail.recipient)) {
    return { reason: 'The recipient is not a single email address.', isPermanent: true }
  }
  const transport = createTransport({ ...server, ...TIMEOUTS })
  try {
    await transport.sendMail(await compose(ctx, mail))
    return undefined
  } catch (error) {
    const { message, responseCode = 0 } = error as Error & { responseCode?: number }
    const reason = withoutSecretLink(message, mail).replaceAll('\0', '').slice(0, 1000)
    return { reason, isPermanent: responseCode >= 500 }
  } finally {
    transport.close()
  }
}
