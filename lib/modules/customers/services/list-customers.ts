import { sql } from 'drizzle-orm'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { customerPurchases, customers } from '../schema'
import { presentCustomer } from '../shapes'

const purchases = sql`from ${customerPurchases} p where p.customer_id = customers.id and not p.is_cancelled`
const orderCount = sql<number>`(select count(*) ${purchases})`
const totalSpent = sql<number>`(select coalesce(sum(p.total - p.refunded_total), 0)::bigint ${purchases} and p.is_paid)`

const SORTABLE = {
  name: sql`lower(${customers.lastName})`,
  created_at: customers.createdAt,
  order_count: orderCount,
  total_spent: totalSpent,
}

export async function listCustomers(ctx: StoreContext, query: Paging & { search?: string; sort: string }) {
  const where = matchesSearch(
    query.search,
    customers.email,
    sql`${customers.firstName} || ' ' || ${customers.lastName}`,
  )
  const rows = await ctx.db
    .select({ customer: customers, orderCount, totalSpent })
    .from(customers)
    .where(where)
    .orderBy(...ordering(query.sort, SORTABLE, customers.id))
    .offset(query.skip)
    .limit(query.limit)
  const { currency } = ctx.store
  return {
    customers: rows.map((row) => ({
      ...presentCustomer(row.customer),
      order_count: row.orderCount,
      total_spent: toDecimal(row.totalSpent, currency),
      currency,
    })),
    ...pageOf(query, await ctx.db.$count(customers, where)),
  }
}
