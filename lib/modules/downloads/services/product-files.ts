import { randomUUID } from 'node:crypto'
import { asc, eq, inArray } from 'drizzle-orm'
import { one } from '@/db/queries'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import type { StoreContext } from '@/lib/kernel/context'
import { bodyTooLarge, invalidField } from '@/lib/kernel/errors'
import { findSellables, productNotFound } from '@/lib/modules/catalog'
import { type Download, safeFileName } from '@/lib/operations/download'
import { storage } from '@/lib/storage/storage'
import { config } from '../config'
import { fileNotFound, tooManyFiles } from '../errors'
import { productFiles } from '../schema'
import type { FileView } from '../shapes'

const MAX_FILES = 20

export type ProductFile = typeof productFiles.$inferSelect

export const presentFile = ({ id, productId, name, bytes }: ProductFile): FileView => ({
  id,
  product_id: productId,
  name,
  size_bytes: bytes,
})

export const filesOf = (ctx: StoreContext, productIds: number[]) =>
  ctx.db
    .select()
    .from(productFiles)
    .where(inArray(productFiles.productId, productIds))
    .orderBy(asc(productFiles.id))

export async function listProductFiles(ctx: StoreContext, productId: number) {
  const [product] = await findSellables(ctx, [productId])
  if (!product) throw productNotFound({ product_id: productId })
  return { files: (await filesOf(ctx, [productId])).map(presentFile), is_digital: product.isDigital }
}

export async function addProductFile(ctx: StoreContext, productId: number, file: File): Promise<FileView> {
  if ((await listProductFiles(ctx, productId)).files.length >= MAX_FILES)
    throw tooManyFiles({ maximum: MAX_FILES })
  if (file.size > config().MAX_SIZE_MB * 2 ** 20) throw bodyTooLarge({ limit_mb: config().MAX_SIZE_MB })
  if (file.size === 0) throw invalidField('file', 'empty')
  const key = `private/downloads/${ctx.store.id}/${randomUUID()}.bin`
  await storage().putFile(key, file)
  const values = { productId, key, name: safeFileName(file.name), bytes: file.size, createdAt: ctx.now() }
  return presentFile(one(await ctx.db.insert(productFiles).values(values).returning()))
}

export async function findFile(ctx: StoreContext, id: number): Promise<ProductFile> {
  const [file] = await ctx.db.select().from(productFiles).where(eq(productFiles.id, id))
  if (!file) throw fileNotFound()
  return file
}

export async function contentOf({ key, name, bytes }: ProductFile): Promise<Download> {
  const content = await storage().stream(key)
  if (!content) throw fileNotFound()
  return { name, type: 'application/octet-stream', content, bytes }
}

/** Not a store's job, as it also runs after its store is gone. */
export const removeFilesJob = defineJob<{ keys: string[] }>({
  name: 'downloads:remove-files',
  scope: 'installation',
  async run(_, { keys }) {
    for (const key of keys) await storage().delete(key)
  },
})

export async function deleteFile(ctx: StoreContext, id: number): Promise<void> {
  const { key } = await findFile(ctx, id)
  await ctx.db.delete(productFiles).where(eq(productFiles.id, id))
  await enqueue(ctx, removeFilesJob, { keys: [key] })
}

export async function removeStoreFiles(ctx: StoreContext): Promise<void> {
  const keys = (await ctx.db.select().from(productFiles)).map(({ key }) => key)
  if (keys.length > 0) await enqueue(ctx, removeFilesJob, { keys })
}
