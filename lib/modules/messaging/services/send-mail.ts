import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { enqueue } from '@/lib/jobs/enqueue'
import { type Context, transaction } from '@/lib/kernel/context'
import type { Mail } from '@/lib/kernel/ports'
import { emailLogs, type LoggedMail } from '../schema'
import { deliverMailJob } from './deliver-mail'
import { type Draft, draftMail } from './draft-mail'
import { hasMailServer } from './mail-server'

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

export const sendMail = async (ctx: Context, mail: Mail) => queueMail(ctx, await draftMail(ctx, mail))
