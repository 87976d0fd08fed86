import { sql } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import type { PersonalData } from '@/lib/modules/contracts'
import { listOwnDigitalOrders } from '@/lib/modules/orders'
import type { Paging } from '@/lib/operations/fields'
import { downloadGrants, productFiles } from '../schema'
import { digitalProductsOf, filesBought, withLinks } from './deliver-files'
import { filesOf } from './product-files'

const grantsOf = (ctx: StoreContext, orderIds: number[]) =>
  ctx.db.select().from(downloadGrants).where(amongIds(downloadGrants.orderId, orderIds))

export const sellsFiles = async ({ db }: StoreContext) =>
  (await db.select({ id: productFiles.id }).from(productFiles).limit(1)).length > 0

/** The signed-in customer's, by order, newest first. */
export async function listOwnDownloads(ctx: StoreContext, paging: Paging) {
  const { orders, ...page } = await listOwnDigitalOrders(
    ctx,
    paging,
    sql`(select order_id from ${downloadGrants})`,
  )
  const [grants, files] = await Promise.all([
    grantsOf(
      ctx,
      orders.map(({ id }) => id),
    ),
    filesOf(ctx, orders.flatMap(digitalProductsOf)),
  ])
  const downloads = orders.map((order) => {
    const grant = grants.find(({ orderId }) => orderId === order.id)
    return {
      order_id: order.id,
      order_number: order.order_number,
      order_access_key: order.access_key,
      product_names: order.items.filter((item) => item.is_digital).map((item) => item.product_name),
      ...withLinks(ctx, order.id, filesBought(ctx, order, grant, files)),
    }
  })
  return { downloads, ...page }
}

export const downloadData: PersonalData = {
  export: async (ctx, { orderIds }) => ({
    downloads: (await grantsOf(ctx, orderIds)).map(({ orderId, expiresAt }) => ({
      order_id: orderId,
      expires_at: expiresAt.toISOString(),
    })),
  }),
  async erase(ctx, { orderIds }) {
    await ctx.db.delete(downloadGrants).where(amongIds(downloadGrants.orderId, orderIds))
  },
}
