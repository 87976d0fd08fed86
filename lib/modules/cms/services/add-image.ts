import { createHash } from 'node:crypto'
import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import { productImageTarget } from '@/lib/modules/contracts'
import { storage } from '@/lib/storage/storage'
import { imageKey } from '../images'
import { type ImageSize, media, type StoredSize } from '../schema'
import { renderSizes } from './render-sizes'

interface Upload {
  bytes: Buffer
  fileName: string
  kind: typeof media.$inferInsert.kind
  productId?: number
}

async function storeSizes(bytes: Buffer, image: { hash: string; storeId: number }) {
  const stored = Object.entries(await renderSizes(bytes)).map(async ([size, { data, ...facts }]) => {
    await storage().put(imageKey(image, size as ImageSize), data)
    return [size, facts]
  })
  return Object.fromEntries(await Promise.all(stored)) as Record<ImageSize, StoredSize>
}

/** Stores a picture in all its sizes. The same bytes uploaded again are the same picture. */
export async function addImage(ctx: StoreContext, { bytes, fileName, kind, productId }: Upload) {
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 32)
  const sizes = await storeSizes(bytes, { hash, storeId: ctx.store.id })
  const facts = { width: sizes.original.width, height: sizes.original.height, sizes }
  const name = fileName
    .replace(/\p{Cc}/gu, '')
    .slice(-200)
    .toWellFormed()

  return transaction(ctx, async (ctx) => {
    const image = one(
      await ctx.db
        .insert(media)
        .values({ ...facts, kind, hash, fileName: name, createdAt: ctx.now() })
        .onConflictDoUpdate({ target: [media.storeId, media.hash], set: facts })
        .returning(),
    )
    if (productId) {
      const [attach] = providersOf(ctx, productImageTarget)
      if (!attach) throw moduleDisabled({ module: 'catalog' })
      await attach(ctx, productId, image.id)
    }
    return image
  })
}
