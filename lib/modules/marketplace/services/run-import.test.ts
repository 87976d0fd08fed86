import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { transaction } from '@/lib/kernel/context'
import { indexBacklog } from '@/lib/modules/catalog'
import { storage } from '@/lib/storage/storage'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { newPlatform, platformAdmin, superAdmin, system } from '@/test/factories'
import { fileForm, importingStore, serveFiles } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'
import { importFile } from './begin-import'
import { changeImport } from './import-record'
import { purgeImports, resumeWork } from './imports-across-stores'
import { takeTurn } from './run-import'

withOwnDatabase()

const MUGS = ['title,sku,price,stock,category', 'Mug,M,5,2,Cups', 'Jug,J,9,1,Jugs']

/** An import whose worker stops after one batch. Its first row has a warning. */
async function halfway() {
  const shop = await importingStore()
  const rows = Array.from({ length: 2100 }, (_, index) => `Cup ${index},${index ? `C${index}` : ''},5`)
  const file = new Blob([['title,sku,price', ...rows].join('\n')])
  const created = await importFile(
    shop.ctx,
    file,
    'cups.csv',
    { kind: 'products', dry_run: false },
    { queue: false },
  )
  // Inside a transaction, nothing is written while the file is still being read.
  const turn = await transaction(shop.ctx, (ctx) => takeTurn(ctx, created, 0))
  expect(turn).toMatchObject({ status: 'running', done: 1000, total: 2100 })
  await indexBacklog(system())
  return { ...shop, turn, total: async () => (await ok(shop.owner.get('/products?limit=1'))).total }
}

test('a preview says what would change, changes nothing, and can be carried out', async () => {
  const { upload, owner, addProduct, products, outcomeOf } = await importingStore()
  await addProduct({ title: 'Mug', sku: 'M', price: 4, stock: 10 })
  const before = await products()
  const preview = await upload(MUGS, { dry_run: true })
  expect(preview).toMatchObject({
    status: 'completed',
    dry_run: true,
    products_created: 1,
    products_updated: 1,
  })
  const { changes } = await ok(owner.get(`/imports/${preview.id}/changes`))
  expect(changes).toMatchObject([
    { label: 'Mug', outcome: 'updated' },
    { label: 'Jug', outcome: 'created' },
  ])
  expect(changes[0].fields).toEqual([
    { field: 'categories', before: null, after: 'Cups' },
    { field: 'price', before: 4, after: 5 },
    { field: 'stock', before: 10, after: 2 },
  ])
  expect([await products(), (await ok(owner.get('/categories'))).categories]).toEqual([before, []])

  expect(await outcomeOf(owner.post(`/imports/${preview.id}/start`))).toMatchObject({
    status: 'completed',
    dry_run: false,
    created: 1,
    updated: 1,
  })
  expect((await ok(owner.get(`/imports/${preview.id}/changes`))).changes.map(({ fields }) => fields)).toEqual(
    changes.map(({ fields }) => fields),
  )
  expect(await outcome(owner.post(`/imports/${preview.id}/start`))).toBe('409 IMPORT_HAS_ENDED')
})

test('where a number can be read in two ways Stoa asks, and remembers the answer for such files', async () => {
  const { upload, owner, outcomeOf, product } = await importingStore()
  const asked = await upload(['title\tprice', 'Piano\t1,800'])
  expect(asked).toMatchObject({
    status: 'needs_input',
    questions: [{ type: 'number_format', column: 'price', line: 2, value: '1,800' }],
  })
  expect(await outcome(owner.post(`/imports/${asked.id}/start`))).toBe('409 IMPORT_NEEDS_INPUT')
  await outcomeOf(owner.put(`/imports/${asked.id}`, { decimal_marks: { price: '.' } }))
  await upload(['price\ttitle', '2,400\tOrgan'])
  expect([(await product('Piano')).price, (await product('Organ')).price]).toEqual([1800, 2400])
})

test('prices in another currency wait for a rate, each time', async () => {
  const { upload, owner, outcomeOf, product } = await importingStore()
  const file = ['title,sku,price', 'Watch,W,10.05 CHF']
  const asked = await upload(file)
  expect(asked.questions).toEqual([{ type: 'currency', currency: 'CHF' }])
  await outcomeOf(owner.put(`/imports/${asked.id}`, { exchange_rates: { CHF: 1.1 } }))
  expect((await product('Watch')).price).toBe(11.06)
  expect((await upload(file)).status).toBe('needs_input')
})

test('a mapping that the merchant corrects is remembered by their store alone', async () => {
  const [{ upload, owner, outcomeOf, product }, other] = [await importingStore(), await importingStore()]
  const asked = await upload(['Wat;Wéivill', 'Taass;4,50'])
  expect(asked).toMatchObject({
    status: 'needs_input',
    columns: [{ name: 'Wat', field: null, samples: ['Taass'] }, {}],
  })
  const answer = (mapping) => owner.put(`/imports/${asked.id}`, { mapping })
  expect(await problems(answer({ Wat: 'colour of the box' }))).toEqual({ mapping: 'unknown_field' })
  expect(await problems(answer({ Wou: 'title' }))).toEqual({ mapping: 'unknown_column' })
  await outcomeOf(answer({ Wat: 'title', Wéivill: 'price' }))

  await upload(['Wat;Wéivill', 'Kan;9,00'])
  expect([(await product('Taass')).price, (await product('Kan')).price]).toEqual([4.5, 9])
  expect((await other.upload(['Wat;Wéivill', 'Kan;9,00'])).status).toBe('needs_input')
})

test.each([
  ['writing', 2100],
  ['reading', null],
])(
  'after its worker dies while %s, an import goes on where it stopped, and that worker can write no more',
  async (_, counted) => {
    const { ctx, owner, turn, total } = await halfway()
    // What the reading found is counted only once it has ended.
    if (!counted) await changeImport(ctx, turn, { total: null, counts: { ...turn.counts, warning_count: 0 } })
    await resumeWork(system())
    await drainJobs(modules)
    expect(await total()).toBe(1000)

    moveClock(1)
    await resumeWork(system())
    await drainJobs(modules)
    expect(await ok(owner.get(`/imports/${turn.id}`))).toMatchObject({
      status: 'completed',
      created: 2100,
      unchanged: 0,
      total: 2100,
      warning_count: 1,
      warnings: [{ line: 2 }],
    })
    expect([await total(), await takeTurn(ctx, turn)]).toEqual([2100, undefined])
  },
)

test('cancelling keeps what went in, and starting again adds the rest', async () => {
  const { ctx, owner, turn, total, outcomeOf } = await halfway()
  expect(await outcome(owner.post(`/imports/${turn.id}/start`))).toBe('409 IMPORT_IS_RUNNING')
  expect(await ok(owner.post(`/imports/${turn.id}/cancel`))).toMatchObject({
    status: 'cancelled',
    created: 1000,
  })
  expect([await takeTurn(ctx, turn), await total()]).toEqual([undefined, 1000])
  expect(await outcomeOf(owner.post(`/imports/${turn.id}/start`))).toMatchObject({
    created: 1100,
    unchanged: 1000,
  })
})

test('a batch that keeps failing writes nothing, and ends the import with a cause', async () => {
  const { upload, products } = await importingStore()
  await acrossStores().execute(sql`alter table stock_items add constraint refuses check (sku <> 'CURSED')`)
  expect(await upload([...MUGS, 'Urn,CURSED,1,1,'])).toMatchObject({
    status: 'failed',
    failure: { error_code: 'IMPORT_KEPT_FAILING' },
    created: 0,
  })
  expect(await products()).toEqual([])
})

test('two imports of one file at the same time create each product once', async () => {
  const { ctx, products } = await importingStore()
  const begin = () =>
    importFile(
      ctx,
      new Blob([MUGS.join('\n')]),
      'mugs.csv',
      { kind: 'products', dry_run: false },
      { queue: false },
    )
  const ended = await Promise.all([await begin(), await begin()].map((created) => takeTurn(ctx, created)))
  expect(ended.map(({ counts }) => counts.created).sort()).toEqual([0, 2])
  expect(await products()).toHaveLength(2)
})

test('a file that cannot be read fails with its cause', async () => {
  const { upload } = await importingStore()
  expect(await upload('%PDF-1.7\n\0\0')).toMatchObject({
    status: 'failed',
    failure: { message: expect.stringContaining('PDF') },
  })
})

test('an address is fetched once for the preview and the import, and a private one never', async () => {
  const { owner, outcomeOf } = await importingStore()
  const [closed, open] = [await serveFiles({ '/a.csv': MUGS }), await serveFiles({ '/a.csv?key=hush': MUGS })]
  const from = (url) => outcomeOf(owner.post('/imports/from-address', { url, dry_run: true }))
  expect((await from(`${closed.url}/a.csv`)).failure.error_code).toBe('ADDRESS_NOT_ALLOWED')

  const preview = await from(`${open.url}/a.csv?key=hush`)
  expect(JSON.stringify(preview)).not.toContain('hush')
  expect(await outcomeOf(owner.post(`/imports/${preview.id}/start`))).toMatchObject({ created: 2 })
  expect([closed.asked, open.asked]).toEqual([[], ['/a.csv?key=hush']])
})

test('stock by location and customers go through the same reader, and their exports come back unchanged', async () => {
  const { upload, owner, addProduct, stockOf } = await importingStore()
  const mug = await addProduct({ sku: 'M', stock: 1 })
  expect(
    await upload(['SKU;Lagerort;Menge', 'M;Keller;1200', 'M;main;3', 'X;main;1'], { kind: 'stock' }),
  ).toMatchObject({
    updated: 2,
    errors: [{ line: 4, code: 'sku_unknown' }],
  })
  expect((await stockOf(mug)).total_quantity).toBe(1203)
  const people = [
    'Email,First name,Last name,Phone',
    'Ada@Example.com,Ada,Weis,+352 621 000',
    'nobody,No,Body,',
    'ada@example.com,Ada,Weis,+352 621 000',
  ]
  expect(await upload(people, { kind: 'customers' })).toMatchObject({
    created: 1,
    products_created: 0,
    errors: [
      { line: 3, column: 'Email' },
      { line: 4, code: 'repeated_email' },
    ],
  })

  for (const [kind, path, unchanged] of [
    ['stock', '/inventory/export', 2],
    ['customers', '/customers/export', 1],
  ]) {
    expect(await upload(await ok(owner.get(path)), { kind })).toMatchObject({
      created: 0,
      updated: 0,
      unchanged,
      errors: [],
    })
  }
})

test('an import is no way round the permissions for what is in it', async () => {
  const { staff, upload } = await importingStore()
  const clerk = await staff(['imports.view', 'imports.manage', 'inventory.view', 'inventory.manage'])
  const { id } = await upload(['email', 'ada@example.com'], { kind: 'customers', dry_run: true })
  for (const request of [
    clerk.post('/imports', fileForm(MUGS)),
    clerk.get(`/imports/${id}`),
    clerk.get(`/imports/${id}/changes`),
    clerk.post(`/imports/${id}/start`),
  ]) {
    expect(await outcome(request)).toBe('403 INSUFFICIENT_PERMISSIONS')
  }
  expect(await outcome(clerk.post('/imports', fileForm(['sku,quantity'], { kind: 'stock' })))).toBe('202')
})

test('an admin runs an import for a store, and sees those of their own platforms', async () => {
  const platform = await newPlatform()
  const [here, elsewhere] = [await importingStore({ platform_id: platform.id }), await importingStore()]
  await elsewhere.upload(MUGS)
  const admin = await platformAdmin([platform.id])
  await here.outcomeOf(admin.post('/imports', fileForm(MUGS, { store_id: here.store.id })))
  expect(await here.products()).toHaveLength(2)
  expect((await ok(admin.get('/imports'))).imports).toMatchObject([
    { store_name: here.store.name, created: 2 },
  ])
  expect((await ok((await superAdmin()).get(`/imports?search=${elsewhere.store.name}`))).total).toBe(1)
})

test('a file is deleted once it is in, a preview after a week, and the history after three months', async () => {
  const { upload, owner, store } = await importingStore()
  async function kept() {
    let files = 0
    for await (const { key } of storage().list('imports')) if (key.startsWith(`imports/${store.id}-`)) files++
    return { files, imports: (await ok(owner.get('/imports'))).total }
  }
  const purgeIn = (days) => purgeImports({ ...system(), now: () => new Date(Date.now() + days * 86_400_000) })
  const others = (await kept()).files
  await upload(MUGS)
  await upload(MUGS, { dry_run: true })
  expect(await kept()).toEqual({ files: others + 1, imports: 2 })
  await purgeIn(8)
  expect(await kept()).toEqual({ files: 0, imports: 1 })
  await purgeIn(91)
  expect((await kept()).imports).toBe(0)
})
