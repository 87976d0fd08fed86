import type { z } from 'zod'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { isStorageError } from '@/lib/storage/files'
import { type ImageType, imageConfig } from '../config'
import { storageUnavailable } from '../errors'
import type { uploadInput } from '../shapes'
import { addImage } from './add-image'
import { presentLibraryImage } from './library'

/** Hands `keep` a file that someone sent, with the operator's limits. */
export async function receiveImage<T>(
  ctx: Context,
  file: File,
  keep: (bytes: Buffer, accepted: ImageType[]) => Promise<T>,
): Promise<T> {
  const { MAX_SIZE_MB, ALLOWED_TYPES } = imageConfig()
  if (file.size > MAX_SIZE_MB * 1024 * 1024) throw bodyTooLarge({ limit_mb: MAX_SIZE_MB })
  return keep(Buffer.from(await file.arrayBuffer()), ALLOWED_TYPES).catch((error: unknown) => {
    if (!isStorageError(error)) throw error
    ctx.log.error({ error }, 'upload not stored')
    throw storageUnavailable()
  })
}

export async function uploadImage(
  ctx: StoreContext,
  { file, type, product_id }: z.output<typeof uploadInput>,
) {
  const image = await receiveImage(ctx, file, (bytes, accepted) =>
    addImage(ctx, { bytes, accepted, fileName: file.name, kind: type, productId: product_id }),
  )
  return { success: true, image: presentLibraryImage(image, ctx) }
}
