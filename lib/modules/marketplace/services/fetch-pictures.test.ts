import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { picture, uploadForm } from '@/test/factories'
import { importingStore, serveFiles } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'
import { fetchPictures } from './fetch-pictures'

withOwnDatabase()

const png = (colour) => picture(40, 30, colour).png().toBuffer()

async function picturedShop() {
  const files = {
    '/red.png': await png('red'),
    '/blue.png': await png('blue'),
    '/green.png': await png('green'),
    '/page.png': '<html>',
  }
  const [shop, { url, asked }] = [await importingStore(), await serveFiles(files)]
  const fileWith = (...names) => [
    'title,sku,price,images',
    `Mug,M,5,"${names.map((name) => `${url}/${name}.png`).join(', ')}"`,
  ]
  const later = (minutes) =>
    fetchPictures({ ...shop.ctx, now: () => new Date(Date.now() + minutes * 60_000) })
  const shown = async () => (await shop.product('Mug')).images.map((image) => image.file_name)
  return { ...shop, files, url, asked, fileWith, later, shown }
}

test('pictures arrive in the file’s order and on their variants, and each address is fetched once', async () => {
  const { upload, url, asked, product } = await picturedShop()
  const file = [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Image Src,Image Alt Text,Variant Image',
    `mug,Mug,Colour,Red,R,5,${url}/red.png,A red mug,`,
    `mug,,,Blue,B,5,${url}/blue.png,,${url}/blue.png`,
    `mug,,,,,,${url}/green.png,,`,
  ]
  expect((await upload(file)).pictures).toEqual({ waiting: 0, done: 3, failed: 0 })
  const { images, variants } = await product('Mug')
  expect(images).toMatchObject([
    { file_name: 'red.png', alt: 'A red mug' },
    { file_name: 'blue.png' },
    { file_name: 'green.png' },
  ])
  expect(variants.map((variant) => variant.image_id)).toEqual([null, images[1].id])
  expect(await upload(file)).toMatchObject({ unchanged: 1 })
  expect(asked).toHaveLength(3)
})

test('a picture that is missing or no picture is a warning, and its product goes in', async () => {
  const { upload, fileWith, shown } = await picturedShop()
  const result = await upload(fileWith('gone', 'page', 'red'))
  expect(result).toMatchObject({
    status: 'completed',
    created: 1,
    warning_count: 2,
    pictures: { done: 1, failed: 2 },
  })
  expect(result.warnings).toMatchObject([
    { line: 2, column: 'images', message: expect.stringContaining('404') },
    { message: expect.stringContaining('not a picture') },
  ])
  expect(await shown()).toEqual(['red.png'])
})

test('a server that is down is asked again later, and the picture then takes its place', async () => {
  const { upload, files, fileWith, later, shown, asked } = await picturedShop()
  files['/slow.png'] = 503
  expect((await upload(fileWith('slow', 'red'))).pictures).toEqual({ waiting: 1, done: 1, failed: 0 })
  await later(0)
  expect(asked).toHaveLength(2)
  files['/slow.png'] = await png('black')
  await later(2)
  expect(await shown()).toEqual(['slow.png', 'red.png'])
})

test('after four attempts it is given up', async () => {
  const { upload, files, fileWith, later, asked, owner } = await picturedShop()
  files['/slow.png'] = 503
  const { id } = await upload(fileWith('slow'))
  for (const minutes of [2, 10, 60, 600]) await later(minutes)
  expect([asked.length, (await ok(owner.get(`/imports/${id}`))).pictures.failed]).toEqual([4, 1])
})

test('a later file replaces its own pictures once the new ones are there, and never the merchant’s', async () => {
  const { upload, fileWith, shown, owner, product } = await picturedShop()
  await upload(fileWith('red'))
  await ok(
    owner.post('/images/upload', uploadForm(await png('white'), { product_id: (await product('Mug')).id })),
  )
  await upload(fileWith('gone'))
  expect(await shown()).toEqual(['red.png', 'photo.jpg'])
  await upload(fileWith('blue'))
  expect(await shown()).toEqual(['blue.png', 'photo.jpg'])
})

test('without fetch_images, and in a preview, no address is asked', async () => {
  const { upload, fileWith, asked } = await picturedShop()
  await upload(fileWith('red'), { dry_run: true })
  await upload(fileWith('red'), { fetch_images: false })
  expect(asked).toEqual([])
})
