import { and, eq, sql } from 'drizzle-orm'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { customers } from '../schema'
import type { CustomerQuery } from '../shapes'
import { presentWithFigures } from './present-customer'
import { hasTag, inMarketingState, inSegment } from './segment-rules'
import { getSegment } from './segments'

export const SORTABLE = {
  name: sql`lower(${customers.lastName})`,
  created_at: customers.createdAt,
  order_count: customers.orderCount,
  total_spent: customers.totalSpent,
  last_order_at: sql`coalesce(${customers.lastOrderAt}, '-infinity')`,
}

export async function customerFilter(ctx: StoreContext, query: Partial<CustomerQuery>) {
  const { segment_id, tag, marketing, status, search } = query
  return and(
    segment_id ? inSegment(ctx, await getSegment(ctx, segment_id)) : undefined,
    tag ? hasTag(tag) : undefined,
    marketing && inMarketingState(marketing),
    status && eq(customers.isActive, status === 'active'),
    matchesSearch(
      search,
      customers.email,
      sql`${customers.firstName} || ' ' || ${customers.lastName}`,
      customers.phone,
    ),
  )
}

export async function listCustomers(ctx: StoreContext, query: CustomerQuery) {
  const where = await customerFilter(ctx, query)
  const [rows, total] = await Promise.all([
    ctx.db
      .select()
      .from(customers)
      .where(where)
      .orderBy(...ordering(query.sort, SORTABLE, customers.id))
      .offset(query.skip)
      .limit(query.limit),
    ctx.db.$count(customers, where),
  ])
  return { customers: rows.map((row) => presentWithFigures(ctx, row)), ...pageOf(query, total) }
}
