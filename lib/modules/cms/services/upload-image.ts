import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { type ImageType, imageConfig } from '../config'
import type { uploadInput } from '../shapes'
import { addImage } from './add-image'
import { presentLibraryImage } from './library'

/** Hands `keep` a file that someone sent, with the operator's limits. */
export async function receiveImage<T>(
  file: File,
  keep: (bytes: Buffer, accepted: ImageType[]) => Promise<T>,
): Promise<T> {
  const { MAX_SIZE_MB, ALLOWED_TYPES } = imageConfig()
  if (file.size > MAX_SIZE_MB * 1024 * 1024) throw bodyTooLarge({ limit_mb: MAX_SIZE_MB })
  return keep(Buffer.from(await file.arrayBuffer()), ALLOWED_TYPES)
}

export async function uploadImage(
  ctx: StoreContext,
  { file, type, product_id }: z.output<typeof uploadInput>,
) {
  const image = await receiveImage(file, (bytes, accepted) =>
    addImage(ctx, { bytes, accepted, fileName: file.name, kind: type, productId: product_id }),
  )
  return { success: true, image: presentLibraryImage(image, ctx) }
}
