import { and, desc, eq } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { findSellables, productNotFound } from '@/lib/modules/catalog'
import { requireCustomer } from '@/lib/modules/customers'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { tooManyFavorites } from '../errors'
import { favorites } from '../schema'
import type { FavoriteView } from '../shapes'

const MAX_FAVORITES = 200

const of = (customerId: number, productId?: number) =>
  and(eq(favorites.customerId, customerId), productId ? eq(favorites.productId, productId) : undefined)

async function present(ctx: StoreContext, rows: (typeof favorites.$inferSelect)[]): Promise<FavoriteView[]> {
  const sellables =
    rows.length > 0
      ? await findSellables(
          ctx,
          rows.map((row) => row.productId),
        )
      : []
  return rows.flatMap(({ productId, createdAt }) => {
    const product = sellables.find((sellable) => sellable.productId === productId)
    if (!product) return []
    return {
      product_id: productId,
      product_name: product.title,
      slug: product.isActive ? product.slug : null,
      image_url: product.imageUrl,
      created_at: createdAt.toISOString(),
    }
  })
}

/** Newest first. */
export async function favoritesOf(
  ctx: StoreContext,
  customerId: number,
  page: Paging = { skip: 0, limit: MAX_FAVORITES },
) {
  const rows = await ctx.db
    .select()
    .from(favorites)
    .where(of(customerId))
    .orderBy(desc(favorites.id))
    .offset(page.skip)
    .limit(page.limit)
  return {
    favorites: await present(ctx, rows),
    ...pageOf(page, await ctx.db.$count(favorites, of(customerId))),
  }
}

export const isFavorite = async (ctx: StoreContext, customerId: number, productId: number) =>
  (await ctx.db.$count(favorites, of(customerId, productId))) > 0

export async function requireOnSale(ctx: StoreContext, productId: number): Promise<void> {
  const [product] = await findSellables(ctx, [productId])
  if (!product?.isActive) throw productNotFound({ product_id: productId })
}

/** Adding one twice keeps the first. */
export function addFavorite(ctx: StoreContext, customerId: number, productId: number): Promise<FavoriteView> {
  return transaction(ctx, async (ctx) => {
    await requireCustomer(ctx, customerId, 'no key update')
    const known = await ctx.db.select().from(favorites).where(of(customerId, productId))
    if (known.length > 0) return one(await present(ctx, known))
    await requireOnSale(ctx, productId)
    if ((await ctx.db.$count(favorites, of(customerId))) >= MAX_FAVORITES)
      throw tooManyFavorites({ maximum: MAX_FAVORITES })
    const insert = ctx.db.insert(favorites).values({ customerId, productId, createdAt: ctx.now() })
    const added = await onViolation(insert.returning(), {
      favorites_product_id_fk: () => productNotFound({ product_id: productId }),
    })
    return one(await present(ctx, added))
  })
}

/** Answers whether it was one. */
export const removeFavorite = async (ctx: StoreContext, customerId: number, productId: number) =>
  (await ctx.db.delete(favorites).where(of(customerId, productId)).returning()).length > 0
