import { asc, inArray, sql } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { MAX_TAGS } from '../choices'
import { customerNotFound, tooManyTags } from '../errors'
import { customers } from '../schema'

const MAX_LISTED = 200

export const tidyTags = (tags: string[]) => [...new Set(tags)].sort()

/** The most used first. */
export async function listTags(ctx: StoreContext) {
  const rows = await ctx.db.execute<{ tag: string; customer_count: number }>(sql`
    select tag, count(*)::int as customer_count from ${customers}, unnest(tags) tag
    where tags <> '{}' group by tag order by customer_count desc, tag limit ${MAX_LISTED}`)
  return [...rows]
}

/** For all of the customers, or for none. */
export function changeTags(
  ctx: StoreContext,
  { customer_ids, add = [], remove = [] }: { customer_ids: number[]; add?: string[]; remove?: string[] },
) {
  if (add.length + remove.length === 0) throw invalidField('add', 'no_tags')
  const listed = (tags: string[]) => sql`select jsonb_array_elements_text(${JSON.stringify(tags)}::jsonb)`
  const chosen = inArray(customers.id, customer_ids)
  return transaction(ctx, async ({ db, now }) => {
    const found = await db
      .select({ id: customers.id })
      .from(customers)
      .where(chosen)
      .orderBy(asc(customers.id))
      .for('no key update')
    if (found.length < new Set(customer_ids).size) throw customerNotFound()
    const changed = await db
      .update(customers)
      .set({
        tags: sql`array(select tag from (select unnest(tags) union ${listed(add)} except ${listed(remove)}) kept (tag) order by tag collate "C")`,
        updatedAt: now(),
      })
      .where(chosen)
      .returning({ tags: customers.tags })
    if (changed.some(({ tags }) => tags.length > MAX_TAGS)) throw tooManyTags({ maximum: MAX_TAGS })
    return { customer_count: changed.length, added: add, removed: remove }
  })
}
