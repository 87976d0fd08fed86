import { desc, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { emailLogs } from '@/lib/modules/messaging/schema'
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
