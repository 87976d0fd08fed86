import { type Context, forStore } from '@/lib/kernel/context'
import type { StoredFile } from '@/lib/storage/files'
import { storage } from '@/lib/storage/storage'
import { IMAGE_FOLDER, ORDER_SIZE, readImageKey } from '../images'
import { recordedAmong } from './images-across-stores'
import { isFormerLogo, LOGO_FOLDER } from './platform-logo'
import { hasOrders, removeImageFile } from './remove-image-file'

/** An upload writes its files before it records them, so young files are never touched. */
const GRACE_MS = 60 * 60 * 1000

const BATCH = 500

async function* storedFiles(): AsyncIterable<StoredFile[]> {
  let batch: StoredFile[] = []
  for (const folder of [IMAGE_FOLDER, LOGO_FOLDER]) {
    for await (const file of storage().list(folder)) {
      if (batch.push(file) < BATCH) continue
      yield batch
      batch = []
    }
  }
  yield batch
}

export interface CleanupTally {
  checked: number
  unused: number
  bytes: number
}

/** Finds the files of deleted pictures and stores, former logos and broken-off writes; with `execute`, removes them. */
export async function cleanUpImages(
  ctx: Context,
  { execute, progress }: { execute: boolean; progress?(tally: CleanupTally): void },
): Promise<CleanupTally> {
  const writtenBy = new Date(ctx.now().getTime() - GRACE_MS)
  const tally = { checked: 0, unused: 0, bytes: 0 }
  const storesWithOrders = new Map<number, boolean>()

  async function mayBeOnOrders(storeId: number) {
    if (!storesWithOrders.has(storeId)) {
      const store = await ctx.modules.ports.tenants.findAnyStore({ id: storeId }, ctx)
      storesWithOrders.set(storeId, store !== undefined && (await hasOrders(forStore(ctx, store))))
    }
    return storesWithOrders.get(storeId)
  }

  async function sweep(key: string, isRecorded: Awaited<ReturnType<typeof recordedAmong>>): Promise<boolean> {
    const image = readImageKey(key)
    if (image) {
      if (isRecorded(image) || (image.size === ORDER_SIZE && (await mayBeOnOrders(image.storeId))))
        return false
      return !execute || removeImageFile(ctx, image, writtenBy)
    }
    const isUnused = key.endsWith('.partial') || (await isFormerLogo(ctx, key))
    if (isUnused && execute) await storage().delete(key)
    return isUnused
  }

  for await (const files of storedFiles()) {
    const isRecorded = await recordedAmong(
      ctx,
      files.flatMap(({ key }) => readImageKey(key) ?? []),
    )
    for (const { key, bytes, modifiedAt } of files) {
      tally.checked++
      if (modifiedAt <= writtenBy && (await sweep(key, isRecorded))) {
        tally.unused++
        tally.bytes += bytes
      }
      progress?.(tally)
    }
  }
  return tally
}
