import { encrypt } from '@/lib/auth/encryption'
import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import type { Mail } from '@/lib/kernel/ports'
import type { emailLogs } from '../schema'
import { findBrand } from './find-brand'

export type Draft = Omit<typeof emailLogs.$inferInsert, 'status'>

/** For what goes into a header, where a line break would start another. */
const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim()

/** Puts a mail into words, as the log keeps it. */
export async function draftMail(ctx: Context, mail: Mail): Promise<Draft> {
  const { language, template, link } = mail
  const secret = mail.linkIsSecret ? link : undefined
  const say = (part: string) => {
    const text = translate(language, `${template}.${part}`, mail.values)
    return secret ? text.replaceAll(secret, '…') : text
  }
  const brand = await findBrand(ctx, mail.fromStore)
  return {
    storeId: ctx.store?.id,
    customerId: mail.customerId,
    recipient: oneLine(mail.to),
    language,
    template,
    brand: { ...brand, name: oneLine(brand.name) },
    subject: oneLine(say('subject')),
    body: say('text'),
    action: link && say('action'),
    ...(secret ? { encryptedLink: encrypt(secret) } : { link }),
  }
}
