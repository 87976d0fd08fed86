import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { encrypt } from '@/lib/auth/encryption'
import { translate } from '@/lib/i18n/translate'
import { enqueue } from '@/lib/jobs/enqueue'
import { type Context, transaction } from '@/lib/kernel/context'
import type { Mail } from '@/lib/kernel/ports'
import { emailLogs, type LoggedMail } from '../schema'
import { deliverMailJob } from './deliver-mail'
import { findBrand } from './find-brand'
import { hasMailServer } from './mail-server'

type Draft = Omit<typeof emailLogs.$inferInsert, 'status'>

/** Logs a mail and, if there is a server to take it, queues its delivery: both or neither. */
export async function queueMail(outer: Context, draft: Draft): Promise<LoggedMail> {
  const status = (await hasMailServer(outer)) ? 'queued' : 'logged'
  return transaction(outer, async (ctx) => {
    const mail = one(
      await acrossStores(ctx)
        .insert(emailLogs)
        .values({ ...draft, status, createdAt: ctx.now() })
        .returning(),
    )
    if (status === 'queued') await enqueue(ctx, deliverMailJob, { id: mail.id })
    return mail
  })
}

const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim()

export async function sendMail(ctx: Context, mail: Mail): Promise<LoggedMail> {
  const { language, template, link } = mail
  const secret = mail.linkIsSecret ? link : undefined
  const say = (part: string) => {
    const text = translate(language, `${template}.${part}`, mail.values)
    return secret ? text.replaceAll(secret, '…') : text
  }
  const brand = await findBrand(ctx, mail.fromStore)
  return queueMail(ctx, {
    storeId: ctx.store?.id,
    recipient: oneLine(mail.to),
    language,
    template,
    brand: { ...brand, name: oneLine(brand.name) },
    subject: oneLine(say('subject')),
    body: say('text'),
    action: link && say('action'),
    ...(secret ? { encryptedLink: encrypt(secret) } : { link }),
  })
}
