import { expect, test } from 'vitest'
import { importingStore } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'

withOwnDatabase()

async function shopWith(file) {
  const shop = await importingStore()
  await shop.upload(file)
  const offers = async () =>
    (await shop.products()).map(({ title, variants }) => [
      title,
      ...variants.map(({ sku, price }) => `${sku.replace(/-\w{10}$/, '-*')} ${price}`),
    ])
  return { ...shop, offers }
}

test('a list of prices by SKU does not keep a later file from finding the product by its handle', async () => {
  const { upload, offers } = await shopWith(['handle,title:en,sku,price', 'tee,Tee,A,1'])
  await upload(['sku,price', 'A,7'])
  expect(await upload(['handle,title,price', 'tee,Tee,8'])).toMatchObject({ created: 0, updated: 1 })
  expect(await offers()).toEqual([['Tee', 'A 8']])
})

test('a handle and a SKU that agree mean that product, whichever key it came by', async () => {
  const { upload, offers } = await shopWith(['item_group_id,title,sku,price', '17,Tee,A,1'])
  expect(await upload(['handle,title,sku,price', 'tee,Tee,A,2'])).toMatchObject({ created: 0, warnings: [] })
  expect(await offers()).toEqual([['Tee', 'A 2']])
})

test('the stand-in for a repeated SKU does not overwrite the product that has it', async () => {
  const { upload, offers } = await shopWith(['title,sku,price', 'Bowl,B-2,9'])
  const file = ['title,sku,price', 'Cup,B,1', 'Mug,B,2']
  await upload(file)
  expect(await upload(file)).toMatchObject({ unchanged: 2 })
  expect(await offers()).toEqual([
    ['Bowl', 'B-2 9'],
    ['Cup', 'B 1'],
    ['Mug', 'B-2-* 2'],
  ])
})

test('a row of the export that was copied with its SKU leaves the original as it is', async () => {
  const { upload, offers, product } = await shopWith(['handle,title:en,sku,price', 'cup,Cup,A,1'])
  const file = ['handle,title:en,sku,price', 'mug,Mug,A,2', 'cup,Cup,A,1']
  expect(await upload(file)).toMatchObject({ created: 1, unchanged: 1 })
  expect(await upload(file)).toMatchObject({ unchanged: 2 })
  expect(await offers()).toEqual([
    ['Cup', 'A 1'],
    ['Mug', 'A-* 2'],
  ])
  expect((await product('Cup')).slug).toBe('cup')
})

test.each([
  ['another group', ['H,Hat,T2,M,5', 'H,Hat,H1,L,6'], ['Hat', 'H1 6', 'T2-* 5']],
  ['a new group', ['N,New,T2,M,5', 'N,New,N1,L,6'], ['New', 'T2-* 5', 'N1 6']],
])('an item that moves to %s does not rename the product that it came from', async (_, rows, expected) => {
  const header = 'item_group_id,title,sku,size,price'
  const { upload, offers } = await shopWith([header, 'T,Tee,T1,S,1', 'T,Tee,T2,M,2', 'H,Hat,H1,L,3'])
  await upload([header, ...rows])
  expect(await offers()).toEqual(expect.arrayContaining([['Tee', 'T1 1', 'T2 2'], expected]))
})

test('a sheet to which SKUs were added finds the products that it made without them', async () => {
  const { upload, offers } = await shopWith(['title,price', 'Cup,1'])
  expect(await upload(['title,sku,price', 'Cup,A,1', 'Cup,B,2'])).toMatchObject({ created: 1, updated: 1 })
  expect((await offers()).sort()).toEqual([
    ['Cup', 'A 1'],
    ['Cup', 'B 2'],
  ])
})
