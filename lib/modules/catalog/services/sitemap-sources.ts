import { asc, eq } from 'drizzle-orm'
import type { SitemapSource } from '@/lib/modules/contracts'
import { categories, products } from '../schema'

const onSale = eq(products.isActive, true)

export const productPages: SitemapSource = {
  name: 'products',
  count: (ctx) => ctx.db.$count(products, onSale),
  async list(ctx, { skip, limit }) {
    const rows = await ctx.db
      .select({ slug: products.slug, updatedAt: products.updatedAt })
      .from(products)
      .where(onSale)
      .orderBy(asc(products.id))
      .offset(skip)
      .limit(limit)
    return rows.map(({ slug, updatedAt }) => ({ path: `/products/${slug}`, updatedAt }))
  },
}

/** The list of all products, and each category's. They have no date, as they change with their products. */
export const listingPages: SitemapSource = {
  name: 'categories',
  count: async (ctx) => 1 + (await ctx.db.$count(categories)),
  async list(ctx, { skip, limit }) {
    const rows = await ctx.db.select({ slug: categories.slug }).from(categories).orderBy(asc(categories.id))
    const paths = ['/products', ...rows.map(({ slug }) => `/categories/${slug}`)]
    return paths.slice(skip, skip + limit).map((path) => ({ path }))
  },
}
