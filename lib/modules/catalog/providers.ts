import { translate } from '@/lib/i18n/translate'
import {
  categoryChoices,
  mediaRemoval,
  metrics,
  productImageTarget,
  quickSearch,
  sitemapSources,
  storefrontLinks,
} from '@/lib/modules/contracts'
import { products } from './schema'
import { flattenCategories, listCategories } from './services/categories'
import { listProducts } from './services/list-products'
import { appendProductImage, takePictureFromVariants } from './services/product-links'
import { listingPages, productPages } from './services/sitemap-sources'

const label = 'catalog.menu.products'
const CATEGORIES_IN_MENU = 4

export const providers = [
  productImageTarget.provide(appendProductImage),
  mediaRemoval.provide(takePictureFromVariants),
  storefrontLinks.provide(async (ctx) => [
    { label: translate(ctx.language, 'catalog.shop.all_products'), path: '/products' },
    ...(await listCategories(ctx))
      .slice(0, CATEGORIES_IN_MENU)
      .map(({ name, slug }) => ({ label: name, path: `/categories/${slug}` })),
  ]),
  categoryChoices.provide(async (ctx) =>
    flattenCategories(await listCategories(ctx)).map(({ id, name, slug }) => ({
      id,
      label: name,
      path: `/categories/${slug}`,
    })),
  ),
  sitemapSources.provide(listingPages),
  sitemapSources.provide(productPages),
  metrics.provide({
    surface: 'store',
    permission: 'products.view',
    find: async (ctx) => [{ label, value: await ctx.db.$count(products), path: '/products', order: 50 }],
  }),
  quickSearch.provide({
    surface: 'store',
    permission: 'products.view',
    find: async (ctx, search) =>
      (await listProducts(ctx, { search, skip: 0, limit: 5, sort: 'title' })).products.map((product) => ({
        group: label,
        title: product.title,
        detail: product.product_id,
        path: `/products/${product.id}`,
      })),
  }),
]
