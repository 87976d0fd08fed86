import { and, eq, inArray, isNull, lt, or, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { defineJob } from '@/lib/jobs/job'
import type { Context } from '@/lib/kernel/context'
import { WAITING_STATUSES } from '../mail-statuses'
import { emailLogs, type LoggedMail } from '../schema'
import { hasMailServer } from './mail-server'
import { transmitMail } from './transmit-mail'

/** With the queue's growing pauses, about ten hours. The queue itself allows one run more. */
export const MAX_ATTEMPTS = 11

/** Longer than an attempt takes, with its timeouts. */
const CLAIM_MS = 5 * 60_000

const isWaiting = (id: number) => and(eq(emailLogs.id, id), inArray(emailLogs.status, WAITING_STATUSES))

/** A claim and not a row lock, as no lock may be held while the server is slow to answer. */
async function claim(ctx: Context, id: number): Promise<LoggedMail | undefined> {
  const now = ctx.now()
  const [mail] = await acrossStores(ctx)
    .update(emailLogs)
    .set({
      attempts: sql`${emailLogs.attempts} + 1`,
      lastAttemptAt: now,
      claimedUntil: new Date(now.getTime() + CLAIM_MS),
    })
    .where(and(isWaiting(id), or(isNull(emailLogs.claimedUntil), lt(emailLogs.claimedUntil, now))))
    .returning()
  return mail
}

/** Throws while the mail is still to be sent, so that the queue comes back to it. */
export async function deliverMail(ctx: Context, { id }: { id: number }): Promise<void> {
  const db = acrossStores(ctx)
  const record = async (outcome: Partial<LoggedMail>) => {
    await db
      .update(emailLogs)
      .set({ ...outcome, claimedUntil: null })
      .where(isWaiting(id))
  }
  if (!(await hasMailServer(ctx))) return record({ status: 'logged' })

  const mail = await claim(ctx, id)
  if (!mail) {
    if (await db.$count(emailLogs, isWaiting(id))) throw new Error(`Another worker is sending mail ${id}`)
    return
  }
  const refusal = await transmitMail(ctx, mail)
  if (!refusal) return record({ status: 'sent', sentAt: ctx.now(), error: null })

  const givesUp = refusal.isPermanent || mail.attempts >= MAX_ATTEMPTS
  await record({ status: givesUp ? 'failed' : 'retrying', error: refusal.reason })
  if (!givesUp) throw new Error(`Mail ${id} was not sent: ${refusal.reason}`)
  ctx.log.warn({ email_log_id: id, reason: refusal.reason }, 'Gave up on a mail')
}

export const deliverMailJob = defineJob({
  name: 'messaging:deliver-mail',
  scope: 'installation',
  run: deliverMail,
})
