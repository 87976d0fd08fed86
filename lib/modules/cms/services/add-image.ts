import { createHash } from 'node:crypto'
import { one } from '@/db/queries'
import type { Translations } from '@/lib/i18n/languages'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import { productImageTarget } from '@/lib/modules/contracts'
import type { ImageType } from '../config'
import { media } from '../schema'
import { factsOf, lockImageName, writeSizes } from './image-files'
import { renderSizes } from './render-sizes'

interface NewImage {
  bytes: Buffer
  fileName: string
  kind: typeof media.$inferInsert.kind
  productId?: number
  /** For a picture that is new. */
  alt?: Translations<string>
  /** By default, every type that can be read. */
  accepted?: readonly ImageType[]
}

/** Stores a picture in all its sizes. The same bytes uploaded again are the same picture. */
export async function addImage(
  ctx: StoreContext,
  { bytes, fileName, kind, productId, alt, accepted }: NewImage,
) {
  const rendered = await renderSizes(bytes, accepted)
  const name = { hash: createHash('sha256').update(bytes).digest('hex').slice(0, 32), storeId: ctx.store.id }
  const { width, height } = rendered.original
  const facts = { width, height, sizes: factsOf(rendered), regeneration: null }
  const shownName = fileName
    .replace(/\p{Cc}/gu, '')
    .slice(-200)
    .toWellFormed()

  await writeSizes(name, rendered)
  const image = await transaction(ctx, async (ctx) => {
    await lockImageName(ctx, name)
    const image = one(
      await ctx.db
        .insert(media)
        .values({ ...facts, kind, alt, hash: name.hash, fileName: shownName, createdAt: ctx.now() })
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
  // A removal spares new files, but may have looked at an earlier copy just before this one replaced it.
  await writeSizes(name, rendered, { ifMissing: true })
  return image
}
