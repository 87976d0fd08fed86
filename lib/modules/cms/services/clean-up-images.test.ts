import { afterAll, beforeAll, expect, test } from 'vitest'
import { api } from '@/lib/api/app'
import { overrideSettings, settings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { deleteStore } from '@/lib/modules/tenancy/services/delete-store'
import { storage } from '@/lib/storage/storage'
import { ok } from '@/test/client'
import {
  buy,
  newPlatform,
  openStore,
  picture,
  superAdmin,
  system,
  unique,
  uploadForm,
} from '@/test/factories'
import { withOwnDatabase } from '@/test/own-database'
import { overtake } from '@/test/races'
import commands from '../commands'
import { IMAGE_SIZES, imageKey } from '../images'
import { addImage } from './add-image'
import { cleanUpImages } from './clean-up-images'
import { deleteImage } from './delete-image'
import { removeImageFile } from './remove-image-file'

// A cleanup concerns the whole installation, so this file has its own database and its own files.
withOwnDatabase()
const { DATA_DIR } = settings()
beforeAll(() => overrideSettings({ DATA_DIR: `${DATA_DIR}/${unique('cleanup')}` }))
afterAll(() => overrideSettings({ DATA_DIR }))

const add = async ({ ctx }, width = 40, productId?) =>
  addImage(ctx, {
    bytes: await picture(width).png().toBuffer(),
    fileName: 'mug.png',
    kind: 'product',
    productId,
  })

async function storedSizes(image) {
  const files = await Promise.all(IMAGE_SIZES.map((size) => storage().describe(imageKey(image, size))))
  return IMAGE_SIZES.filter((_, index) => files[index])
}

const tomorrow = () => new Date(Date.now() + 86_400_000)
const cleanUpTomorrow = (execute = true) => cleanUpImages({ ...system(), now: tomorrow }, { execute })

test('a deleted store’s files are counted, then deleted, but not while they are new', async () => {
  const [shop, gone] = [await openStore(), await openStore()]
  const [kept, orphan] = [await add(shop), await add(gone)]
  await deleteStore(system(), gone.store.id)

  expect(await cleanUpImages(system(), { execute: true })).toMatchObject({ checked: 10, unused: 0 })
  expect(await cleanUpTomorrow(false)).toMatchObject({ unused: 5 })
  expect(await storedSizes(orphan)).toEqual(IMAGE_SIZES)
  expect(await cleanUpTomorrow()).toMatchObject({ unused: 5 })
  expect([await storedSizes(orphan), await storedSizes(kept)]).toEqual([[], IMAGE_SIZES])
})

test('a replaced logo goes, and the current one stays', async () => {
  const [admin, { id }] = [await superAdmin(), await newPlatform()]
  const setLogo = async (width) =>
    (await ok(admin.post(`/platforms/${id}/logo`, uploadForm(await picture(width).png().toBuffer()))))
      .logo_url
  const urls = [await setLogo(30), await setLogo(31)]

  await cleanUpTomorrow()
  expect(await Promise.all(urls.map(async (url) => (await api.request(url)).status))).toEqual([404, 200])
})

test('a deleted picture’s files go, but for the one that an old order shows', async () => {
  const [shop, unsold] = [await openStore(), await openStore()]
  const product = await shop.addProduct()
  const [sold, other] = [await add(shop, 40, product.id), await add(unsold)]
  const order = await buy(shop.guest(), [product, 1])
  await deleteImage(shop.ctx, sold)
  await deleteImage(unsold.ctx, other)

  await drainJobs(modules)
  expect([await storedSizes(sold), await storedSizes(other)]).toEqual([['medium'], []])
  await cleanUpTomorrow()
  expect((await api.request(order.items[0].image_url)).status).toBe(200)
})

test('a picture that is uploaded again while its files are being removed keeps them', async () => {
  const shop = await openStore()
  const image = await add(shop)
  await deleteImage(shop.ctx, image)

  const again = await overtake(
    shop.ctx,
    (ctx) => removeImageFile(ctx, { ...image, size: 'original' }, tomorrow()),
    () => add(shop),
  )
  await drainJobs(modules)
  expect(await storedSizes(again)).toEqual(IMAGE_SIZES)

  await deleteImage(shop.ctx, again)
  const wasRemoved = await overtake(
    shop.ctx,
    (ctx) => add({ ctx }),
    () => removeImageFile(system(), { ...image, size: 'original' }, tomorrow()),
  )
  expect(wasRemoved).toBe(false)
})

test('the command regenerates one store, shows its progress, and names what is lost', async () => {
  const shop = await openStore()
  const [image] = [await add(shop), await add(shop, 41)]
  const shown = []
  const regenerate = (store) =>
    commands[0].run({ ...system(), flags: { store }, progress: (text) => shown.push(text) })

  expect(await regenerate(shop.store.code.toUpperCase())).toBe('Pictures regenerated: 2.')
  expect(shown).toEqual(['1 of 2 pictures', '2 of 2 pictures'])
  await storage().put(imageKey(image, 'original'), Buffer.from('damaged'))
  await expect(regenerate(shop.store.code)).rejects.toThrow(`${shop.store.code}: mug.png`)
  await expect(regenerate('nowhere')).rejects.toThrow('No store has the code "nowhere".')
})
