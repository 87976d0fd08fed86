import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { deleteStore } from '@/lib/modules/tenancy/services/delete-store'
import { storage } from '@/lib/storage/storage'
import { ok, outcome } from '@/test/client'
import { moveClock } from '@/test/clock'
import { ADDRESS, openStore, system } from '@/test/factories'
import { sell } from '@/test/sales'
import { renewDownloads } from './deliver-files'

const DIGITAL = { is_digital: true, stock: undefined }

function fileForm(name = 'Guide “été”.html') {
  const form = new FormData()
  form.set('file', new File(['<script>'], name))
  return form
}

async function sold(lines = [[DIGITAL, 1]], changes = {}) {
  const shop = await openStore()
  const sale = await sell(shop, lines, changes)
  await ok(shop.owner.post(`/products/${sale.products[0].id}/files`, fileForm()))
  const delivery = () => ok(sale.guest.get(`${sale.link}/downloads`))
  return {
    ...shop,
    ...sale,
    delivery,
    fetchFile: ({ url }, shopper = sale.guest) => shopper.get(url.replace('/api/v1/storefront', '')),
  }
}

test('an order of downloads has no shipping, and is delivered and complete once it is paid', async () => {
  const { order, step, delivery, fetchFile, mails } = await sold(undefined, {
    shipping_address: null,
    billing_address: ADDRESS,
  })
  expect(order).toMatchObject({ needs_shipping: false, shipping_method: null, shipping_total: 0 })
  expect([(await delivery()).files, await outcome(step('ship'))]).toEqual([[], '400 NOTHING_TO_SHIP'])

  expect((await ok(step('payments'))).status).toBe('completed')
  const { body, headers } = await fetchFile((await delivery()).files[0])
  expect([body.toString(), headers.get('content-type')]).toEqual(['<script>', 'application/octet-stream'])
  expect(decodeURIComponent(headers.get('content-disposition'))).toBe(
    `attachment; filename="Guide __t__.html"; filename*=UTF-8''Guide “été”.html`,
  )
  expect((await mails()).map(({ template }) => template)).toContain('downloads.mails.ready')
})

test('a link lasts an hour and the downloads 30 days, unless staff renew them', async () => {
  const { step, delivery, fetchFile, ctx, order } = await sold()
  await ok(step('payments'))
  const [file] = (await delivery()).files
  moveClock(61)
  expect([await outcome(fetchFile(file)), await outcome(fetchFile((await delivery()).files[0]))]).toEqual([
    '410 DOWNLOAD_LINK_EXPIRED',
    '200',
  ])
  moveClock(30 * 24 * 60)
  expect(await delivery()).toMatchObject({ is_expired: true, files: [] })
  await renewDownloads(ctx, order.id)
  expect((await delivery()).files).toHaveLength(1)
})

test('a link works neither altered, nor in another store, nor after a refund, but does after the product is deleted', async () => {
  const { step, delivery, fetchFile, refund, owner, products, reload } = await sold([
    [DIGITAL, 1],
    [{}, 1],
  ])
  expect((await ok(step('payments'))).status).toBe('processing')
  await ok(owner.delete(`/products/${products[0].id}`))
  const [file] = (await delivery()).files
  expect(await outcome(fetchFile(file))).toBe('200')
  expect(await outcome(fetchFile({ url: file.url.replace(/-(\d{10})-/, '-9$1-') }))).toBe(
    '404 FILE_NOT_FOUND',
  )
  expect(await outcome(fetchFile(file, (await openStore()).guest()))).toBe('404 FILE_NOT_FOUND')
  await refund(1)
  expect([await outcome(fetchFile(file)), (await reload()).status]).toEqual([
    '404 FILE_NOT_FOUND',
    'processing',
  ])
})

test('the bytes go with their file, and with their store', async () => {
  const shop = await openStore()
  const upload = async () =>
    ok(shop.owner.post(`/products/${(await shop.addProduct(DIGITAL)).id}/files`, fileForm('../a.zip')))
  const stored = async () => {
    await drainJobs(modules)
    const keys = []
    for await (const { key } of storage().list(`private/downloads/${shop.store.id}`)) keys.push(key)
    return keys.length
  }
  const [first] = [await upload(), await upload()]
  expect(first.name).toBe('a.zip')
  await ok(shop.owner.delete(`/product-files/${first.id}`))
  expect(await stored()).toBe(1)
  await deleteStore(system(), shop.store.id)
  expect(await stored()).toBe(0)
})
