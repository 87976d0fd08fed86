import type { StoreContext } from '@/lib/kernel/context'
import { gatherForDisplay } from '@/lib/kernel/providers'
import { storefrontLinks } from '@/lib/modules/contracts'
import { type Page, pageAt } from '../pages/layers'
import type { ShopSettings } from '../theme/settings-shape'
import { inMenus, publishedPages } from './page-navigation'
import { storeShelf } from './store-pages'
import { showTheme } from './themes'

const linkToPage = ({ title, slug }: { title: string; slug: string }) => ({
  label: title,
  path: `/pages/${slug}`,
})

function withoutDeadLinks(theme: ShopSettings['theme'], published: Page[]): ShopSettings['theme'] {
  const alive = (link: string | null) => {
    const slug = /^\/pages\/([^/?#]+)/.exec(link ?? '')?.[1]
    return slug && !pageAt(published, slug) ? null : link
  }
  return {
    ...theme,
    announcement_link: alive(theme.announcement_link),
    sections: theme.sections.map((section) =>
      'link' in section ? { ...section, link: alive(section.link) } : section,
    ),
  }
}

/** All that a shop's frame and home page show. */
export async function describeShop(ctx: StoreContext, stage: 'published' | 'draft'): Promise<ShopSettings> {
  const { store } = ctx
  const shelf = storeShelf(ctx)
  const [theme, links, published] = await Promise.all([
    showTheme(ctx, stage),
    gatherForDisplay(ctx, storefrontLinks, (find) => find(ctx)),
    publishedPages(shelf),
  ])
  const pages = inMenus(shelf, published)
  return {
    store_id: store.id,
    store_code: store.code,
    name: store.name,
    contact_email: store.contactEmail,
    country: store.country,
    currency: store.currency,
    prices_include_tax: store.pricesIncludeTax,
    language: ctx.language,
    languages: store.storefrontLanguages,
    theme: withoutDeadLinks(theme, published),
    links: [...links, ...pages.filter((page) => page.show_in_header).map(linkToPage)],
    footer_links: pages.filter((page) => page.show_in_footer).map(linkToPage),
  }
}
