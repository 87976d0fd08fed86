import { parse } from 'csv-parse/sync'
import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { openStore } from '@/test/factories'

test('in every order, the batches hold each customer once, as the list has them', async () => {
  const { ctx, owner } = await openStore()
  await ctx.db.execute(sql`
    insert into customers (email, first_name, last_name, total_spent, created_at, last_order_at)
    select n || '@example.com', 'A', 'Name ' || n % 7, n % 3 * 1250, now() + n % 5 * interval '1 microsecond',
      case when n % 4 = 0 then now() end
    from generate_series(1, 2300) n`)
  for (const sort of ['name', '-created_at', 'created_at', '-total_spent', 'last_order_at', 'order_count']) {
    const rows = parse(await ok(owner.get(`/customers/export?sort=${sort}&separator=semicolon`)), {
      bom: true,
      columns: true,
      delimiter: ';',
    })
    const { customers } = await ok(owner.get(`/customers?sort=${sort}&skip=900&limit=200`))
    const ids = rows.map(({ id }) => Number(id))
    expect([ids.length, new Set(ids).size], sort).toEqual([2300, 2300])
    expect(ids.slice(900, 1100), sort).toEqual(customers.map(({ id }) => id))
    expect(new Set(rows.map((row) => row.total_spent))).toEqual(new Set(['0', '12,5', '25']))
  }
  expect(await outcome(owner.get('/customers/export?segment_id=999999'))).toMatch(/^404/)
})
