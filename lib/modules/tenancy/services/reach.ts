import { inArray, type SQL, sql } from 'drizzle-orm'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'

/** Platform ids, or undefined for no limit. */
export type Reach = number[] | undefined

/** A list keeps to the selected platform. A link to one thing works on any of the admin's. */
export function reachFor(ctx: Context, query: { id?: number; merchant_id?: number }): Reach {
  const selected = selectedPlatformId(ctx)
  return selected && !query.id && !query.merchant_id ? [selected] : reachOf(ctx)
}

/** `column` is written with its table, as these conditions end up inside sub-selects. */
export const onPlatforms = (column: string, reach: Reach): SQL =>
  reach ? sql`coalesce(${inArray(sql.raw(column), reach)}, false)` : sql`true`

/** A merchant is on the platform where it was opened, and on those of its stores. */
export const merchantOn = (table: string, reach: Reach) =>
  sql`(${onPlatforms(`${table}.platform_id`, reach)} or exists (
    select from stores s where s.merchant_id = ${sql.raw(table)}.id and ${onPlatforms('s.platform_id', reach)}))`

/** A merchant that also concerns a platform outside `reach`. */
export const merchantBeyond = (table: string, reach: Reach) =>
  sql`(not ${onPlatforms(`${table}.platform_id`, reach)} or exists (
    select from stores s where s.merchant_id = ${sql.raw(table)}.id and not ${onPlatforms('s.platform_id', reach)}))`

const MEMBERSHIPS = sql`from store_members t join stores s on s.id = t.store_id where t.user_id = users.id`

export const userOn = (reach: Reach) =>
  sql`(${onPlatforms('users.platform_id', reach)}
    or exists (select from merchants m where m.owner_user_id = users.id and ${merchantOn('m', reach)})
    or exists (select ${MEMBERSHIPS} and ${onPlatforms('s.platform_id', reach)})
    or exists (select from platform_admins a where a.user_id = users.id and ${onPlatforms('a.platform_id', reach)}))`

export const userBeyond = (reach: Reach) =>
  sql`(exists (select from merchants m where m.owner_user_id = users.id and ${merchantBeyond('m', reach)})
    or exists (select ${MEMBERSHIPS} and not ${onPlatforms('s.platform_id', reach)}))`
