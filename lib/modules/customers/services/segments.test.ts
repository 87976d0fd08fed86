import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { BATCH_SIZE } from '@/db/batches'
import { ok, outcome, problems } from '@/test/client'
import { ADDRESS, countQueries, openStore } from '@/test/factories'
import { withOwnDatabase } from '@/test/own-database'
import { customerAddresses } from '../schema'
import { addCustomer } from './customer-accounts'
import { recordPurchase } from './record-purchase'

// The large store should not slow down the other files' plans and scans.
withOwnDatabase()

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)
const rule = (field, operator, value) => ({ field, operator, value })

/** Ann buys much and lately, Bob once and long ago, and Cid never. */
async function threeCustomers() {
  const shop = await openStore()
  const add = (name, days, values) =>
    addCustomer(
      { ...shop.ctx, now: () => daysAgo(days) },
      { email: `${name}@example.com`, firstName: name, lastName: name, ...values },
    )
  const ann = await add('ann', 400, {
    tags: ['vip'],
    acceptsMarketing: true,
    emailVerifiedAt: daysAgo(1),
    preferredLanguage: 'de',
  })
  const bob = await add('bob', 300, { acceptsMarketing: true, preferredLanguage: 'fr' })
  await add('cid', 3, {})
  await shop.ctx.db
    .insert(customerAddresses)
    .values({ customerId: bob.id, address: { ...ADDRESS, country: 'FR' } })
  const purchases = [
    [ann, 6000, 50, { isPaid: true, refundedTotal: 1000 }],
    [ann, 5000, 5, { isPaid: true }],
    [ann, 700, 2, {}],
    [bob, 999, 200, { isPaid: true }],
    [bob, 90_000, 1, { isCancelled: true }],
  ]
  await Promise.all(
    purchases.map(([{ id }, total, days, marks], at) =>
      recordPurchase(
        shop.ctx,
        { orderId: at + 1, customerId: id, total, placedAt: daysAgo(days).toISOString() },
        marks,
      ),
    ),
  )
  const names = async (query) =>
    (await ok(shop.owner.get(`/customers?sort=name&${query}`))).customers
      .map((each) => each.first_name)
      .join()
  return { ...shop, ann, names }
}

test('lifetime value is what was paid less refunds, also when events arrive together', async () => {
  const { owner, ann } = await threeCustomers()
  expect(await ok(owner.get(`/customers/${ann.id}`))).toMatchObject({
    order_count: 3,
    total_spent: 100,
    average_order_value: 50,
  })
  const { customers } = await ok(owner.get('/customers?sort=-last_order_at'))
  expect(customers.map((each) => each.first_name)).toEqual(['ann', 'bob', 'cid'])
})

test('each rule picks its customers, and a negative one includes those for whom there is no answer', async () => {
  const { owner, names } = await threeCustomers()
  const cases = [
    ['ann', rule('total_spent', 'at_least', 100)],
    ['bob,cid', rule('total_spent', 'at_most', 9.99)],
    ['cid', rule('order_count', 'at_most', 0)],
    ['ann', rule('last_order', 'within_days', 90)],
    ['bob,cid', rule('last_order', 'not_within_days', 90)],
    ['cid', rule('joined', 'within_days', 30)],
    ['ann', rule('tag', 'is', 'VIP')],
    ['bob,cid', rule('tag', 'is_not', 'vip')],
    ['ann', rule('marketing', 'is', 'subscribed')],
    ['bob', rule('marketing', 'is', 'unconfirmed')],
    ['ann,bob', rule('marketing', 'is_not', 'not_subscribed')],
    ['bob,cid', rule('language', 'is_not', 'de')],
    ['bob', rule('country', 'is', 'France')],
    ['bob', rule('order_count', 'at_least', 1), rule('last_order', 'not_within_days', 90)],
  ]
  for (const [at, [wanted, ...rules]] of cases.entries()) {
    const { id } = await ok(owner.post('/customers/segments', { name: String(at + 10), rules }))
    expect(await names(`segment_id=${id}`), JSON.stringify(rules)).toBe(wanted)
  }
  const { segments } = await ok(owner.get('/customers/segments'))
  expect(segments.map((each) => each.customer_count)).toEqual(
    cases.map(([wanted]) => wanted.split(',').length),
  )
})

test('a segment follows its rules and its customers, and narrows with the other filters', async () => {
  const { owner, ann, names } = await threeCustomers()
  const rules = [rule('tag', 'is', 'vip'), rule('joined', 'within_days', 30)]
  const { id } = await ok(owner.post('/customers/segments', { name: 'Dear', rules }))
  expect(await names(`segment_id=${id}`)).toBe('')
  await ok(owner.put(`/customers/segments/${id}`, { match: 'any' }))
  expect([await names(`segment_id=${id}`), await names(`segment_id=${id}&search=cid`)]).toEqual([
    'ann,cid',
    'cid',
  ])
  expect((await ok(owner.get(`/customers/${ann.id}`))).segments).toEqual([{ id, name: 'Dear' }])
  await ok(owner.put(`/customers/${ann.id}`, { tags: [] }))
  expect(await ok(owner.post('/customers/segments/preview', { match: 'any', rules }))).toEqual({
    customer_count: 1,
  })
  await ok(owner.delete(`/customers/segments/${id}`))
  expect(await outcome(owner.get(`/customers?segment_id=${id}`))).toBe('404 SEGMENT_NOT_FOUND')
})

test('a bad segment is refused at the field that is wrong', async () => {
  const { owner } = await openStore()
  const create = (name, ...rules) => owner.post('/customers/segments', { name, rules })
  expect(await problems(create('A'))).toEqual({ rules: 'too_few' })
  expect(
    await problems(
      create('A', rule('tag', 'at_least', 'x'), rule('joined', 'within_days', 0), rule('shoe', 'is', 1)),
    ),
  ).toEqual({
    'rules.0.operator': 'not_a_choice',
    'rules.1.value': 'too_small',
    'rules.2.field': 'invalid',
  })
  expect(await problems(create('A', rule('total_spent', 'at_least', 1.234)))).toEqual({
    'rules.0.value': 'too_many_decimals',
  })
  await ok(create('Dear', rule('tag', 'is', 'x')))
  expect(await outcome(create('DEAR', rule('tag', 'is', 'x')))).toBe('409 SEGMENT_ALREADY_EXISTS')
})

test('the CSV keeps to the list’s filters, stays text in a spreadsheet, and is audited', async () => {
  const { owner, ann } = await threeCustomers()
  await ok(
    owner.put(`/customers/${ann.id}`, {
      first_name: '=1+1',
      last_name: 'A "B"; C',
      phone: '+352 621',
      tags: ['@a', 'vip'],
    }),
  )
  const [header, ...rows] = String(await ok(owner.get('/customers/export?tag=vip')))
    .trimEnd()
    .split('\r\n')
  expect(header).toMatch(/^\ufeffid,first_name,last_name,email,phone,/)
  expect(rows).toEqual([
    expect.stringContaining(
      `'=1+1,"A ""B""; C",ann@example.com,'+352 621,de,active,subscribed,,,"'@a, vip",,,,,,3,100,EUR,`,
    ),
  ])
  expect((await ok(owner.get('/audit?action=customer.list_exported'))).entries).toMatchObject([
    { after: { customer_count: 1 } },
  ])
})

test('100,000 customers take as many queries as three, and their export one for each batch', {
  timeout: 180_000,
}, async () => {
  const { owner, ctx, ann } = await threeCustomers()
  const rules = [
    rule('total_spent', 'at_least', 50),
    rule('country', 'is_not', 'FR'),
    rule('tag', 'is', 'vip'),
  ]
  const { id } = await ok(owner.post('/customers/segments', { name: 'Dear', rules }))
  const paths = [
    '',
    '?sort=name',
    '?sort=-total_spent',
    '?search=ann',
    `?segment_id=${id}`,
    '/segments',
    '/tags',
    `/${ann.id}`,
  ]
  const counts = async () => {
    const all = []
    for (const path of paths) all.push(await countQueries(() => ok(owner.get(`/customers${path}`))))
    return all
  }
  const exportQueries = () => countQueries(() => ok(owner.get('/customers/export')))
  const [few, forOneBatch] = [await counts(), await exportQueries()]
  await ctx.db.execute(sql`
    with added as (
      insert into customers (email, first_name, last_name, total_spent, tags)
      select n || '@example.com', 'First', md5(n::text), n % 10000, case when n % 10 = 0 then '{vip}' else '{}' end::text[]
      from generate_series(1, 100000) n returning id)
    insert into customer_addresses (customer_id, address) select id, ${JSON.stringify(ADDRESS)}::jsonb from added where id % 2 = 0`)
  expect(await counts()).toEqual(few)
  expect(await exportQueries()).toBe(forOneBatch + 100_000 / BATCH_SIZE)
  expect((await ok(owner.get(`/customers?segment_id=${id}`))).total).toBe(5001)
})
