import { randomUUID } from 'node:crypto'
import type { StoreContext } from '@/lib/kernel/context'
import { storage } from '@/lib/storage/storage'

export const IMPORT_FOLDER = 'imports'

/** Keeps a file where every worker finds it, and answers its key. */
export async function keepFile(ctx: StoreContext, file: Blob): Promise<string> {
  const key = `${IMPORT_FOLDER}/${ctx.store.id}-${randomUUID()}.upload`
  await storage().putFile(key, file)
  return key
}
