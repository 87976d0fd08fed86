import type { StoreContext } from '@/lib/kernel/context'
import type { SitemapSource } from '@/lib/modules/contracts'
import type { Page } from '../pages/layers'
import type { NavigationItem } from '../pages/shapes'
import type { Shelf } from '../pages/shelf'
import { asNavigationItem } from './list-pages'
import { storeShelf } from './store-pages'

export const publishedPages = async (shelf: Shelf) => (await shelf.pages()).filter((page) => page.isPublished)

export const inMenus = (shelf: Shelf, published: Page[]): NavigationItem[] =>
  published
    .filter((page) => page.showInHeader || page.showInFooter)
    .map((page) => asNavigationItem(shelf, page))

/** The store's published pages that have a place in the header or the footer, in order. Each is at `/pages/{slug}`. */
export async function listNavigation(ctx: StoreContext): Promise<NavigationItem[]> {
  const shelf = storeShelf(ctx)
  return inMenus(shelf, await publishedPages(shelf))
}

export const pageSitemap: SitemapSource = {
  name: 'pages',
  count: async (ctx) => (await publishedPages(storeShelf(ctx))).length,
  list: async (ctx, { skip, limit }) =>
    (await publishedPages(storeShelf(ctx)))
      .slice(skip, skip + limit)
      .map(({ slug, updatedAt }) => ({ path: `/pages/${slug}`, updatedAt })),
}
