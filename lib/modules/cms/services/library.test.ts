import { expect, test } from 'vitest'
import { api } from '@/lib/api/app'
import { modules } from '@/lib/generated/modules'
import { taskList } from '@/lib/jobs/tasks'
import { storage } from '@/lib/storage/storage'
import { ok, outcome, problems } from '@/test/client'
import { countQueries, newPlatform, openStore, picture, platformAdmin, uploadForm } from '@/test/factories'
import { imageUrl, productImageUrl } from '../images'
import { changeTheme } from './edit-theme'

const upload = async (shop, width = 900, fields = {}) =>
  (
    await ok(
      shop.owner.post('/images/upload', uploadForm(await picture(width, 600).png().toBuffer(), fields)),
    )
  ).image

const keyOf = (url) => url.replace('/uploads/', 'public/')

test('the library lists the newest first, finds by alt text, and takes no query for each row', async () => {
  const shop = await openStore()
  const first = await upload(shop)
  const forOne = await countQueries(() => ok(shop.owner.get('/images')))
  const second = await upload(shop, 901)
  await ok(shop.owner.put(`/images/${first.id}`, { alt_texts: { de: 'Blaue Tasse' } }))
  const found = async (query) => (await ok(shop.owner.get(`/images?${query}`))).images.map(({ id }) => id)

  expect(await found('')).toEqual([second.id, first.id])
  expect(await found('search=tasse')).toEqual([first.id])
  expect(await found('type=banner')).toEqual([])
  expect(await countQueries(() => ok(shop.owner.get('/images')))).toBe(forOne)
  expect(first.sizes.large).toEqual({
    width: 800,
    height: 533,
    bytes: expect.any(Number),
    ms: expect.any(Number),
  })
})

test('alt texts change language by language, and shoppers get theirs or the default one', async () => {
  const shop = await openStore()
  const { id } = await upload(shop)
  await changeTheme(shop.ctx, { logo_id: id })
  const change = (alt_texts) => shop.owner.put(`/images/${id}`, { alt_texts })
  const shownIn = async (language) =>
    (await ok(shop.guest().get('/settings/public', { 'x-language': language }))).theme.logo.alt

  await ok(change({ fr: 'Tasse bleue', de: 'Blaue Tasse', en: 'Mug' }))
  expect((await ok(change({ en: ' ' }))).alt_texts).toEqual({ fr: 'Tasse bleue', de: 'Blaue Tasse', en: '' })
  expect([await shownIn('de'), await shownIn('en')]).toEqual(['Blaue Tasse', 'Tasse bleue'])
  expect(await problems(change({ fr: 'x'.repeat(251) }))).toHaveProperty(['alt_texts.fr'])
})

test('a deleted picture leaves its products and the theme', async () => {
  const shop = await openStore()
  const product = await shop.addProduct()
  const doomed = await upload(shop, 900, { product_id: product.id })
  const next = await upload(shop, 901, { product_id: product.id })
  await changeTheme(shop.ctx, { logo_id: doomed.id, sections: [{ type: 'hero', image_id: doomed.id }] })

  await ok(shop.owner.delete(`/images/${doomed.id}`))

  expect((await ok(shop.guest().get(`/products/${product.id}`))).images).toMatchObject([
    { id: next.id, is_primary: true },
  ])
  expect((await ok(shop.guest().get('/settings/public'))).theme).toMatchObject({
    logo: null,
    sections: [{ image: null }],
  })
  expect(await ok(shop.owner.get('/theme'))).toMatchObject({ logo_id: null, sections: [{ image_id: null }] })
  expect(await outcome(shop.owner.delete(`/images/${doomed.id}`))).toBe('404 MEDIA_NOT_FOUND')
})

test('a missing size is made on its first request, but only for a picture that exists', async () => {
  const shop = await openStore()
  const { id, thumbnails } = await upload(shop)
  await storage().delete(keyOf(thumbnails.medium))

  const replies = await Promise.all([1, 2, 3].map(() => api.request(thumbnails.medium)))
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 200])
  const { sizes } = await ok(shop.owner.get(`/images/${id}`))
  expect((await storage().describe(keyOf(thumbnails.medium))).bytes).toBe(sizes.medium.bytes)
  expect((await api.request(thumbnails.medium.replace('medium', 'huge'))).status).toBe(404)

  await ok(shop.owner.delete(`/images/${id}`))
  await storage().delete(keyOf(thumbnails.medium))
  expect((await api.request(thumbnails.medium)).status).toBe(404)
})

test('an admin regenerates their own platform’s pictures, and learns of lost originals', async () => {
  const platform = await newPlatform()
  const [shop, other] = [await openStore({ platform_id: platform.id }), await openStore()]
  const admin = await platformAdmin([platform.id])
  const form = uploadForm(await picture().png().toBuffer(), { store_id: shop.store.id })
  const [{ image: whole }, lost] = [await ok(admin.post('/images/upload', form)), await upload(shop)]
  await upload(other)
  await storage().delete(keyOf(whole.thumbnails.small))
  await storage().delete(keyOf(lost.file_url))

  expect(await ok(admin.post('/images/regenerate'))).toMatchObject({ queued: 2 })
  expect(await ok(admin.get('/images/stats'))).toMatchObject({ images: 2, waiting: 2, failed: 0 })
  await taskList(modules)['cms:regenerate-images']({ storeId: shop.store.id })

  expect(await ok(admin.get('/images/stats'))).toMatchObject({ waiting: 0, failed: 1 })
  expect(await storage().describe(keyOf(whole.thumbnails.small))).toBeDefined()
})

test('a product is shown by its variant’s picture, else its first, else one elsewhere', () => {
  const [own, first] = ['a', 'b'].map((digit) => ({ storeId: 1, hash: digit.repeat(32) }))
  const externalUrl = 'https://example.com/mug.jpg'

  expect(productImageUrl({ variantImage: own, images: [first], externalUrl })).toBe(imageUrl(own, 'medium'))
  expect(productImageUrl({ images: [first, own], externalUrl }, 'large')).toBe(imageUrl(first, 'large'))
  expect(productImageUrl({ images: [], externalUrl })).toBe(externalUrl)
  expect(productImageUrl({ images: [], externalUrl: 'mug.jpg' })).toBeNull()
})
