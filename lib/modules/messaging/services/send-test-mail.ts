import { signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { noMailServer } from '../errors'
import { hasMailServer } from './mail-server'
import { sendMail } from './send-mail'

export async function sendTestMail(ctx: Context) {
  if (!(await hasMailServer(ctx))) throw noMailServer()
  const { email, name } = signedInUser(ctx)
  return sendMail(ctx, {
    to: email,
    language: ctx.language,
    template: 'messaging.mails.test',
    values: { name },
    link: `${ctx.origin}/admin/email-logs`,
  })
}
