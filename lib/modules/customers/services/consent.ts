import { desc, eq } from 'drizzle-orm'
import { translate } from '@/lib/i18n/translate'
import { staffOf } from '@/lib/kernel/actors'
import { type Context, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { customerConsents, customers } from '../schema'
import { requireCustomer } from './find-customer'

type Source = typeof customerConsents.$inferSelect.source

/** What the forms show beside their checkbox or button, and what the record keeps. */
export const consentWording = ({ language, store }: Context) =>
  translate(language, 'customers.account.marketing.wording', { store: store?.name })

/** Records a change of mind. Saying the same again records nothing, so the first proof stands. */
export function setConsent(
  ctx: Context,
  customerId: number,
  { isGiven, source, note }: { isGiven: boolean; source: Source; note?: string | null },
): Promise<void> {
  if (source === 'staff' && isGiven && !note) throw invalidField('note', 'missing')
  return transaction(ctx, async (ctx) => {
    const { acceptsMarketing, email } = await requireCustomer(ctx, customerId, 'no key update')
    if (acceptsMarketing === isGiven) return
    await ctx.db
      .update(customers)
      .set({ acceptsMarketing: isGiven, updatedAt: ctx.now() })
      .where(eq(customers.id, customerId))
    await ctx.db.insert(customerConsents).values({
      customerId,
      isGiven,
      source,
      email,
      evidence: note ?? (isGiven ? consentWording(ctx) : null),
      userName: staffOf(ctx).userName,
      createdAt: ctx.now(),
    })
  })
}

/** Newest first. */
export async function consentsOf(ctx: Context, customerId: number, limit = 1000) {
  const rows = await ctx.db
    .select()
    .from(customerConsents)
    .where(eq(customerConsents.customerId, customerId))
    .orderBy(desc(customerConsents.id))
    .limit(limit)
  return rows.map(({ id, isGiven, source, email, evidence, userName, createdAt }) => ({
    id,
    is_given: isGiven,
    source,
    email,
    evidence,
    user_name: userName,
    created_at: createdAt.toISOString(),
  }))
}
