import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { transaction } from '@/lib/kernel/context'
import { products, productTranslations } from '@/lib/modules/catalog/schema'
import { buy, openStore, system } from '@/test/factories'
import { acrossStores } from './system'

const query = (text) => acrossStores().execute(sql.raw(text))

const HAS_TENANT_COLUMN = `exists (select from pg_attribute a where a.attrelid = c.oid and a.attname in ('store_id', 'merchant_id'))`
const RELATIONS = `select c.relname as name from pg_class c where c.relnamespace = 'public'::regnamespace`

const unprotected = (db) =>
  db.execute(
    sql.raw(`${RELATIONS} and c.relkind in ('r', 'p') and ${HAS_TENANT_COLUMN} and not (c.relrowsecurity
      and exists (select from pg_policy p where p.polrelid = c.oid)
      and not exists (select from pg_policy p where p.polrelid = c.oid
        and pg_get_expr(p.polqual, p.polrelid) !~ 'stoa\\.(store|merchant)_id'))`),
  )

test('every table with a store or a merchant has a policy that names the tenant', async () => {
  expect([...(await unprotected(acrossStores()))]).toEqual([])
})

test('that check would catch a table without one', async () => {
  const attempt = transaction(system(), async (ctx) => {
    await acrossStores(ctx).execute(sql`create table forgotten (store_id bigint)`)
    throw [...(await unprotected(acrossStores(ctx)))]
  })
  await expect(attempt).rejects.toEqual([{ name: 'forgotten' }])
})

test('tenants can reach only tables with policies, and views that run as their caller', async () => {
  const open =
    await query(`${RELATIONS} and has_table_privilege('stoa_tenant', c.oid, 'select, insert, update, delete')
    and c.relkind in ('r', 'v') and not c.relrowsecurity and not coalesce('security_invoker=true' = any (c.reloptions), false)`)
  expect([...open]).toEqual([])
})

test('the tenant role owns nothing and bypasses nothing', async () => {
  const [role] =
    await query(`select rolsuper, rolbypassrls, (select count(*) from pg_class where relowner = r.oid) as owns
    from pg_roles r where rolname = 'stoa_tenant'`)
  expect(role).toEqual({ rolsuper: false, rolbypassrls: false, owns: 0 })
})

test('every foreign key between a store’s tables includes the store', async () => {
  const loose = await query(`select k.conname from pg_constraint k join pg_class c on c.oid = k.confrelid
    where k.contype = 'f' and exists (select from pg_attribute a where a.attrelid = c.oid and a.attname = 'store_id')
    and pg_get_constraintdef(k.oid) not like 'FOREIGN KEY (store_id,%'`)
  expect([...loose]).toEqual([])
})

test('a query with no where sees only its own store, in every table and view', async () => {
  const [own, other] = [await openStore(), await openStore()]
  for (const shop of [own, other]) await buy(await shop.customer(), [await shop.addProduct(), 1])

  const seen = {}
  for (const { name } of await query(
    `${RELATIONS} and c.relkind in ('r', 'v') and exists (select from pg_attribute a where a.attrelid = c.oid and a.attname = 'store_id')`,
  )) {
    const rows = await own.ctx.db.execute(sql`select distinct store_id from ${sql.identifier(name)}`)
    if (rows.length > 0) seen[name] = rows.map((row) => row.store_id)
  }

  expect(Object.keys(seen)).toEqual(
    expect.arrayContaining(['products', 'orders', 'customers', 'stock_availability']),
  )
  expect(new Set(Object.values(seen).flat())).toEqual(new Set([own.store.id]))
  expect([...(await own.ctx.db.execute(sql`select id from stores`))]).toEqual([{ id: own.store.id }])
})

test('with no tenant set, a query sees nothing, also on a connection that just had one', async () => {
  const shop = await openStore()
  await shop.addProduct()
  const counts = await Promise.all(
    Array.from({ length: 60 }, (_, index) => (index % 2 ? shop.ctx : system()).db.$count(products)),
  )
  expect(counts).toEqual(counts.map((_, index) => index % 2))
})

test('a write with no where changes only its own store', async () => {
  const [own, other] = [await openStore(), await openStore()]
  await other.addProduct()
  await own.ctx.db.delete(products)
  expect(await other.ctx.db.$count(products)).toBe(1)
})

test('a row can be neither put in another store nor pointed at one of its rows', async () => {
  const [own, other] = [await openStore(), await openStore()]
  const theirs = await other.addProduct()
  const code = (write) => write.catch((error) => error.cause.code)

  expect(await code(own.ctx.db.insert(products).values({ storeId: other.store.id, slug: 'planted' }))).toBe(
    '42501',
  )
  expect(
    await code(
      own.ctx.db.insert(productTranslations).values({ productId: theirs.id, language: 'lb', title: 'x' }),
    ),
  ).toBe('23503')
  expect(await code(own.ctx.db.execute(sql`select from users`))).toBe('42501')
})

test('within one transaction, the tenant’s handle stays restricted after the system’s was used', async () => {
  const [own, other] = [await openStore(), await openStore()]
  await other.addProduct()
  await transaction(own.ctx, async (ctx) => {
    expect(await acrossStores(ctx).$count(products)).toBeGreaterThan(0)
    expect(await ctx.db.$count(products)).toBe(0)
  })
})

test('the embedded database knows letters beyond ASCII', async () => {
  const [row] = await query(
    `select lower('ÉCOLE') as lower, 'é' ~ '[[:alpha:]]' as is_letter, current_setting('server_encoding') as encoding`,
  )
  expect(row).toEqual({ lower: 'école', is_letter: true, encoding: 'UTF8' })
})
