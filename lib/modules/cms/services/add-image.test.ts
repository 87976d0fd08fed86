import { crc32 } from 'node:zlib'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { api } from '@/lib/api/app'
import { ok, outcome } from '@/test/client'
import { openStore, picture, uploadForm } from '@/test/factories'

async function stored(url) {
  const response = await api.request(url)
  expect(response.headers.get('cache-control')).toContain('immutable')
  return sharp(Buffer.from(await response.arrayBuffer())).metadata()
}

const upload = async (bytes) => (await openStore()).owner.post('/images/upload', uploadForm(bytes))

test('a photo is turned upright in every size, never enlarged, and loses its metadata', async () => {
  const { image } = await ok(
    upload(await picture(400, 200).jpeg().withMetadata({ orientation: 6 }).toBuffer()),
  )
  const sizes = await Promise.all(
    [
      image.urls.original,
      image.urls.medium,
      image.thumbnails.medium,
      image.urls.thumb,
      image.thumbnails.small,
    ].map(stored),
  )

  expect(image.dimensions).toEqual({ width: 200, height: 400 })
  expect(sizes.map(({ width, height }) => `${width}×${height}`)).toEqual([
    '200×400',
    '200×400',
    '150×300',
    '100×200',
    '75×150',
  ])
  expect(sizes.filter(({ format, exif }) => format !== 'webp' || exif)).toEqual([])
})

test('a large picture is scaled to 2000 px, and keeps its transparency', async () => {
  const { image } = await ok(upload(await picture(3000, 1500, '#c848').png().toBuffer()))
  expect(await stored(image.urls.original)).toMatchObject({ width: 2000, height: 1000, hasAlpha: true })
})

test.each(['gif', 'webp', 'avif'])('%s is accepted, whatever the file is called', async (format) => {
  expect(await outcome(upload(await picture().toFormat(format).toBuffer()))).toBe('200')
})

test('what is not a usable picture is refused, with the reason', async () => {
  const whole = await picture(600, 600).png().toBuffer()
  const huge = Buffer.from(whole)
  huge.writeUInt32BE(20_000, 16)
  huge.writeUInt32BE(20_000, 20)
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29)

  expect(
    (await upload('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')).body.message,
  ).toContain('Accepted: JPEG, PNG')
  expect(await outcome(upload(''))).toBe('415 UNSUPPORTED_IMAGE')
  expect(await outcome(upload(whole.subarray(0, whole.length / 2)))).toBe('415 DAMAGED_IMAGE')
  expect((await upload(huge)).body).toMatchObject({ status_code: 413, details: { limit_megapixels: 100 } })
  expect((await upload(Buffer.alloc(10 * 2 ** 20 + 1))).body).toMatchObject({
    status_code: 413,
    details: { limit_mb: 10 },
  })
})

test('a picture uploaded for a product becomes its primary one, for staff who may change products', async () => {
  const shop = await openStore()
  const product = await shop.addProduct()
  const form = uploadForm(await picture().jpeg().toBuffer(), { type: 'product', product_id: product.id })

  expect(await outcome((await shop.staff(['media.manage'])).post('/images/upload', form))).toBe(
    '403 INSUFFICIENT_PERMISSIONS',
  )
  const { image } = await ok(shop.owner.post('/images/upload', form))
  const shown = await ok(shop.guest().get(`/products/${product.id}`))
  expect(shown.images).toMatchObject([
    { id: image.id, file_name: 'photo.jpg', is_primary: true, thumbnails: image.thumbnails },
  ])
  expect(shown.marketplace_product.image_link).toBe(image.urls.original)
})
