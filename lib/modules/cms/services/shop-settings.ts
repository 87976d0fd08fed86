import type { StoreContext } from '@/lib/kernel/context'
import { gatherForDisplay } from '@/lib/kernel/providers'
import { storefrontLinks } from '@/lib/modules/contracts'
import type { ShopSettings } from '../theme/settings-shape'
import { listNavigation } from './page-navigation'
import { showTheme } from './themes'

const linkToPage = ({ title, slug }: { title: string; slug: string }) => ({
  label: title,
  path: `/pages/${slug}`,
})

/** All that a shop's frame and home page show. */
export async function describeShop(ctx: StoreContext, stage: 'published' | 'draft'): Promise<ShopSettings> {
  const { store } = ctx
  const [theme, links, pages] = await Promise.all([
    showTheme(ctx, stage),
    gatherForDisplay(ctx, storefrontLinks, (find) => find(ctx)),
    listNavigation(ctx),
  ])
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
    theme,
    links: [...links, ...pages.filter((page) => page.show_in_header).map(linkToPage)],
    footer_links: pages.filter((page) => page.show_in_footer).map(linkToPage),
  }
}
