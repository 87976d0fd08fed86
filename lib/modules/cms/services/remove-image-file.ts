import { type Context, type StoreContext, transaction } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { storeHasRecords } from '@/lib/modules/contracts'
import { storage } from '@/lib/storage/storage'
import { type ImageName, imageKey } from '../images'
import type { ImageSize } from '../schema'
import { lockImageName } from './image-files'
import { recordedAmong } from './images-across-stores'

export async function hasOrders(ctx: StoreContext): Promise<boolean> {
  for (const hasRecords of allProvidersOf(ctx, storeHasRecords)) {
    if (await hasRecords(ctx)) return true
  }
  return false
}

/** Removes a file unless its picture exists, or it was written after `writtenBy`. Answers whether it did. */
export function removeImageFile(ctx: Context, file: ImageName & { size: ImageSize }, writtenBy: Date) {
  const key = imageKey(file, file.size)
  return transaction(ctx, async (ctx) => {
    await lockImageName(ctx, file)
    const isRecorded = await recordedAmong(ctx, [file])
    const stored = !isRecorded(file) && (await storage().describe(key))
    if (!stored || stored.modifiedAt > writtenBy) return false
    await storage().delete(key)
    return true
  })
}
