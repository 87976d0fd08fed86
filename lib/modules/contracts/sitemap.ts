import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'

export interface SitemapSource {
  /** Names its files: `/sitemaps/products-1.xml`. */
  name: string
  count(ctx: StoreContext): Promise<number>
  /** In an order that does not change between calls. `path` is below the shop's root. */
  list(
    ctx: StoreContext,
    part: { skip: number; limit: number },
  ): Promise<{ path: string; updatedAt?: Date }[]>
}

/** The pages that search engines should know. */
export const sitemapSources = defineProviderPoint<SitemapSource>('sitemap-sources')
