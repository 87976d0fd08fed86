import { type AnyColumn, and, type SQL, sql } from 'drizzle-orm'
import { inBatches } from '@/db/batches'
import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { customerAddresses, customerConsents, customers } from '../schema'
import type { CustomerQuery } from '../shapes'
import { customerFilter, SORTABLE } from './list-customers'
import { inMarketingState } from './segment-rules'

const ADDRESS_PARTS = ['company', 'street', 'postal_code', 'city', 'country']

type Row = Record<string, string | number | null> & { id: number; sortKey: string }

/** The file's columns. The database writes them out, which is far quicker than parsing and formatting them here. */
function columnsOf({ store }: StoreContext): Record<string, AnyColumn | SQL> {
  const day = (time: AnyColumn | SQL) => sql`to_char(${time} at time zone ${store.timeZone}, 'YYYY-MM-DD')`
  return {
    id: customers.id,
    first_name: customers.firstName,
    last_name: customers.lastName,
    email: customers.email,
    phone: customers.phone,
    language: customers.preferredLanguage,
    status: sql`case when ${customers.isActive} then 'active' else 'deactivated' end`,
    marketing: sql`case when ${inMarketingState('subscribed')} then 'subscribed'
      when ${inMarketingState('unconfirmed')} then 'unconfirmed' else 'not_subscribed' end`,
    consent_given_on: day(sql`consent.created_at`),
    consent_source: sql`consent.source`,
    tags: sql`array_to_string(${customers.tags}, ', ')`,
    ...Object.fromEntries(ADDRESS_PARTS.map((part) => [part, sql.raw(`place.address ->> '${part}'`)])),
    order_count: customers.orderCount,
    total_spent: customers.totalSpent,
    currency: sql`${store.currency}::text`,
    last_order_on: day(customers.lastOrderAt),
    created_on: day(customers.createdAt),
  }
}

/** One row for each customer that the list's filters let through, with days on the store's calendar. */
export async function exportCustomers(
  ctx: StoreContext,
  query: Omit<CustomerQuery, 'skip' | 'limit'> & CsvOptions,
) {
  const where = await customerFilter(ctx, query)
  const columns = Object.entries(columnsOf(ctx))
  const selected = columns.map(([name, value]) => sql`${value} as ${sql.identifier(name)}`)
  const batches = inBatches(query.sort, SORTABLE, customers.id, ({ sortKey, after, order, limit }) =>
    ctx.db.execute<Row>(sql`
      select ${sql.join(selected, sql`, `)}, ${sortKey} as "sortKey"
      from (select * from ${customers} where ${and(where, after) ?? sql`true`}
        order by ${sql.join(order, sql`, `)} limit ${limit}) customers
      left join lateral (select a.address from ${customerAddresses} a where a.customer_id = customers.id
        order by a.is_default desc, a.updated_at desc, a.id desc limit 1) place on true
      left join lateral (select c.created_at, c.source from ${customerConsents} c
        where c.customer_id = customers.id and customers.accepts_marketing order by c.id desc limit 1) consent on true
      order by ${sql.join(order, sql`, `)}`),
  )
  const { currency, timeZone } = ctx.store
  const cells = {
    ...Object.fromEntries(columns.map(([name]) => [name, (row: Row) => row[name]])),
    total_spent: (row: Row) => toDecimal(Number(row.total_spent), currency),
  }
  const file = csvFile(`customers-${calendarDate(ctx.now(), timeZone)}.csv`, batches, cells, query)
  return { file, count: await ctx.db.$count(customers, where) }
}
