import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { openStore } from '@/test/factories'
import { stocked } from '@/test/stock'
import { addStockItems } from './add-stock-items'

const linesOf = async (owner, query = '') =>
  String(await ok(owner.get(`/inventory/export?${query}`)))
    .trimEnd()
    .split('\r\n')

test('the export has every level, and follows the list’s filters', async () => {
  const { owner, product, addProduct, change } = await stocked(10)
  await ok(change('set', 4, 'shop'))
  await ok(change('reserve', 3))
  await addProduct({ title: '=Cup', sku: 'CUP', stock: null })
  await addProduct({ title: 'Manual', is_digital: true, stock: null })

  expect(await linesOf(owner)).toEqual([
    '\ufeffsku,product,location,quantity,reserved,available',
    `${product.sku},Mug,MAIN,10,3,7`,
    `${product.sku},Mug,SHOP,4,0,4`,
    `CUP,'=Cup,MAIN,0,0,0`,
  ])
  expect((await linesOf(owner, 'location=shop&separator=semicolon')).slice(1)).toEqual([
    `${product.sku};Mug;SHOP;4;0;4`,
  ])
  for (const query of ['low_stock=true', 'search=cup'])
    expect((await linesOf(owner, query)).slice(1)).toEqual([`CUP,'=Cup,MAIN,0,0,0`])
})

test('it goes on beyond a batch', async () => {
  const { ctx, owner } = await openStore()
  const ids = Array.from({ length: 2000 }, (_, index) => index + 1)
  await addStockItems(
    ctx,
    ids.map((id) => ({ productId: id, variantId: id, sku: `${id}`, label: 'Mug', isTracked: true })),
  )
  expect((await linesOf(owner)).slice(1)).toEqual(ids.map((id) => `${id},Mug,MAIN,0,0,0`))
})
