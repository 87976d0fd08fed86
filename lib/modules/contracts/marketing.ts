import type { Context } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'

export interface MarketingLink {
  /** The first `call-to-action` becomes the site's main button, and is taken to open a shop. */
  place: 'header' | 'call-to-action'
  /** In the call's language. */
  label: string
  /** Below the site's root: `/pricing`. It joins the site's sitemap. */
  path: string
}

/** Links for the marketing site of `ctx.platform`. Display only. */
export const marketingLinks =
  defineProviderPoint<(ctx: Context) => Promise<MarketingLink[]>>('marketing-links')
