import { eq } from 'drizzle-orm'
import { hasSignature, sign } from '@/lib/auth/keys'
import type { StoreContext } from '@/lib/kernel/context'
import type { Sale } from '@/lib/modules/contracts'
import { getOrder, mailShopper, type OrderView } from '@/lib/modules/orders'
import { daysToDownload } from '../config'
import { fileNotFound, linkExpired, nothingToDownload } from '../errors'
import { downloadGrants } from '../schema'
import type { Delivery } from '../shapes'
import { contentOf, filesOf, findFile, type ProductFile, presentFile } from './product-files'

const PURPOSE = 'download link'
const LINK_SECONDS = 3600

async function startPeriod(ctx: StoreContext, orderId: number): Promise<void> {
  const days = daysToDownload.on(ctx.platform)
  const expiresAt = new Date(ctx.now().getTime() + days * 86_400_000)
  await ctx.db
    .insert(downloadGrants)
    .values({ orderId, expiresAt })
    .onConflictDoUpdate({ target: [downloadGrants.storeId, downloadGrants.orderId], set: { expiresAt } })
  await mailShopper(ctx, orderId, 'downloads.mails.ready', { days })
}

export async function grantDownloads(ctx: StoreContext, { orderId, lines }: Sale): Promise<void> {
  if (lines.some((line) => line.isDigital)) await startPeriod(ctx, orderId)
}

type Grant = typeof downloadGrants.$inferSelect

/** The files of the digital products that were paid for and not refunded, as those products have them now. */
export function filesBought(
  ctx: StoreContext,
  { items, status }: OrderView,
  grant: Grant | undefined,
  all: ProductFile[],
) {
  const bought =
    grant && status !== 'cancelled'
      ? items.filter((item) => item.is_digital && item.refunded_quantity < item.quantity)
      : []
  const files = all.flatMap((file) => {
    const item = bought.find(({ product_id }) => product_id === file.productId)
    return item ? { ...presentFile(file), product_name: item.product_name } : []
  })
  const expiresAt = bought.length > 0 ? grant?.expiresAt : undefined
  return {
    expires_at: expiresAt?.toISOString() ?? null,
    is_expired: expiresAt !== undefined && expiresAt <= ctx.now(),
    files,
  }
}

export const digitalProductsOf = ({ items }: OrderView) =>
  items.filter((item) => item.is_digital).map((item) => item.product_id)

async function boughtFiles(ctx: StoreContext, orderId: number) {
  const order = await getOrder(ctx, orderId)
  const [grant] = await ctx.db.select().from(downloadGrants).where(eq(downloadGrants.orderId, orderId))
  return filesBought(ctx, order, grant, await filesOf(ctx, digitalProductsOf(order)))
}

export async function downloadPeriod(ctx: StoreContext, orderId: number) {
  const { files, ...period } = await boughtFiles(ctx, orderId)
  return { ...period, file_count: files.length }
}

export async function renewDownloads(ctx: StoreContext, orderId: number) {
  if (!(await boughtFiles(ctx, orderId)).expires_at) throw nothingToDownload()
  await startPeriod(ctx, orderId)
  return downloadPeriod(ctx, orderId)
}

export function withLinks(
  ctx: StoreContext,
  orderId: number,
  { files, ...period }: ReturnType<typeof filesBought>,
): Delivery {
  const until = Math.floor(ctx.now().getTime() / 1000) + LINK_SECONDS
  const link = (text: string) =>
    `/api/v1/storefront/downloads/${text}-${sign(PURPOSE, `${ctx.store.id} ${text}`)}`
  return {
    ...period,
    files: period.is_expired
      ? []
      : files.map((file) => ({ ...file, url: link(`${orderId}-${file.id}-${until}`) })),
  }
}

export const deliveryOf = async (ctx: StoreContext, orderId: number) =>
  withLinks(ctx, orderId, await boughtFiles(ctx, orderId))

/** The order is looked at again, so a refund also ends the links that are out. */
export async function fileOfLink(ctx: StoreContext, link: string) {
  const [, text = '', signature = ''] = /^([\d-]+)-(\w+)$/.exec(link) ?? []
  if (!hasSignature(PURPOSE, `${ctx.store.id} ${text}`, signature)) throw fileNotFound()
  const [orderId = 0, fileId = 0, until = 0] = text.split('-').map(Number)
  const { files, is_expired } = await boughtFiles(ctx, orderId)
  if (is_expired || until * 1000 <= ctx.now().getTime()) throw linkExpired()
  if (!files.some(({ id }) => id === fileId)) throw fileNotFound()
  return contentOf(await findFile(ctx, fileId))
}
