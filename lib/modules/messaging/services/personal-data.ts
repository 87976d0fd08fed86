import { and, asc, eq, isNull, or, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { StoreContext } from '@/lib/kernel/context'
import type { Identity, PersonalData } from '@/lib/modules/contracts'
import { emailLogs, notifications } from '../schema'

/** Those about their account and its orders, whichever address it had then, and those to them as a guest. */
const mailsOf = ({ store }: StoreContext, { customerId, provenEmail }: Identity) =>
  and(
    eq(emailLogs.storeId, store.id),
    or(
      customerId ? eq(emailLogs.customerId, customerId) : undefined,
      provenEmail ? and(isNull(emailLogs.customerId), eq(emailLogs.recipient, provenEmail)) : undefined,
    ) ?? sql`false`,
  )

export const mailData: PersonalData = {
  export: async (ctx, person) => ({
    emails: await ctx.db
      .select({
        recipient: emailLogs.recipient,
        subject: emailLogs.subject,
        text: emailLogs.body,
        created_at: emailLogs.createdAt,
      })
      .from(emailLogs)
      .where(mailsOf(ctx, person))
      .orderBy(asc(emailLogs.id)),
  }),
  async adopt(ctx, customerId, provenEmail) {
    await acrossStores(ctx)
      .update(emailLogs)
      .set({ customerId })
      .where(mailsOf(ctx, { customerId: null, provenEmail }))
  },
  async erase(ctx, person) {
    const db = acrossStores(ctx)
    await db.delete(emailLogs).where(mailsOf(ctx, person))
    // What staff were told of an order names its buyer.
    const paths = sql`(select jsonb_array_elements_text(${JSON.stringify(person.dashboardPaths)}::jsonb))`
    await db
      .delete(notifications)
      .where(and(eq(notifications.storeId, ctx.store.id), sql`${notifications.path} in ${paths}`))
  },
}
