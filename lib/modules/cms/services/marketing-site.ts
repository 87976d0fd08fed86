import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import { platformNotFound } from '@/lib/kernel/errors'
import { gatherForDisplay } from '@/lib/kernel/providers'
import type { Platform } from '@/lib/kernel/tenants'
import { marketingLinks } from '@/lib/modules/contracts'
import { hasStripe } from '@/lib/modules/payments'
import { describePlatform } from '@/lib/modules/tenancy'
import type { Page } from '../pages/layers'
import type { SiteView } from '../site/shapes'
import { builtInHomeTexts } from './home-page'
import { readHomeTexts } from './home-texts-across-stores'
import { inMenus, publishedPages } from './page-navigation'
import { platformShelf } from './platform-pages-across-stores'

function platformOf({ platform }: Context): Platform {
  if (!platform) throw platformNotFound()
  return platform
}

export const siteShelf = (ctx: Context) => platformShelf(ctx, platformOf(ctx), 'site')

const linksOfModules = (ctx: Context) => gatherForDisplay(ctx, marketingLinks, (find) => find(ctx))

/** Where no module offers a signup, a visitor asks for a shop: on the contact page, or else by mail. */
function wayToAsk(ctx: Context, pages: Page[]): SiteView['call_to_action'] {
  const { supportEmail } = platformOf(ctx)
  const contact = pages.find(({ key }) => key === 'contact')
  const target = contact ? `/pages/${contact.slug}` : supportEmail && `mailto:${supportEmail}`
  return target ? { kind: 'contact', label: translate(ctx.language, 'cms.platform.ask'), target } : null
}

export async function describeSite(ctx: Context): Promise<SiteView> {
  const [platform, shelf] = [platformOf(ctx), siteShelf(ctx)]
  const [{ url }, own, pages, links] = await Promise.all([
    describePlatform(ctx, platform.id),
    readHomeTexts(ctx, platform.id),
    publishedPages(shelf),
    linksOfModules(ctx),
  ])
  const signup = links.find(({ place }) => place === 'call-to-action')
  return {
    name: platform.name,
    url,
    logo_url: platform.logoUrl,
    accent_color: platform.accentColor,
    support_email: platform.supportEmail,
    texts: { ...builtInHomeTexts(ctx, platform, ctx.language), ...own[ctx.language] },
    modules: ctx.modules.enabledOn(platform).flatMap(({ code, tier }) => (tier === 'internal' ? [] : code)),
    takes_cards: hasStripe(),
    navigation: inMenus(shelf, pages),
    links: links
      .filter(({ place }) => place === 'header')
      .map(({ label, path }) => ({ label, target: path })),
    call_to_action: signup
      ? { kind: 'signup', label: signup.label, target: signup.path }
      : wayToAsk(ctx, pages),
  }
}

/** Everything on the site that a search engine should know. */
export async function listSitePaths(ctx: Context) {
  const [{ url }, pages, links] = await Promise.all([
    describePlatform(ctx, platformOf(ctx).id),
    publishedPages(siteShelf(ctx)),
    linksOfModules(ctx),
  ])
  const undated = [...new Set(['/', ...links.map(({ path }) => path)])]
  return {
    url,
    paths: [
      ...undated.map((path) => ({ path, updated_at: null })),
      ...pages.map(({ slug, updatedAt }) => ({
        path: `/pages/${slug}`,
        updated_at: updatedAt?.toISOString() ?? null,
      })),
    ],
  }
}
