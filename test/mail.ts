import { randomUUID } from 'node:crypto'
import { desc, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { emailLogs } from '@/lib/modules/messaging/schema'
import { sendMail } from '@/lib/modules/messaging/services/send-mail'
import { linkOf } from '@/lib/modules/messaging/services/transmit-mail'

/** The mails that were written to an address, newest first, with secret links decrypted. */
export async function mailsTo(address) {
  const mails = await acrossStores()
    .select()
    .from(emailLogs)
    .where(sql`lower(${emailLogs.recipient}) = lower(${address})`)
    .orderBy(desc(emailLogs.id))
  return mails.map((mail) => ({
    subject: mail.subject,
    text: mail.body,
    link: linkOf(mail),
    template: mail.template,
    language: mail.language,
  }))
}

/** Sends the test mail, which has two paragraphs, the value `name` and a button, to an address of its own. */
export async function sendSample(ctx: Context, changes = {}) {
  const mail = {
    to: `${randomUUID()}@example.com`,
    language: 'en',
    template: 'messaging.mails.test',
    values: { name: 'Ada' },
    link: `https://shops.example.com/open?token=${randomUUID()}&from=mail`,
    ...changes,
  }
  return { ...mail, id: (await sendMail(ctx, mail)).id }
}

/** The one-time token in the newest mail to an address that has one. */
export async function mailedToken(address) {
  return new URL((await mailsTo(address)).find(({ link }) => link?.includes('token=')).link).searchParams.get(
    'token',
  )
}
