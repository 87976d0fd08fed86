import { textStream } from '@/lib/documents/text-stream'
import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { productRecords } from '@/lib/modules/catalog'
import type { Download } from '@/lib/operations/download'
import { categoryPaths } from './category-paths'
import { FEED_COLUMNS, type FeedItem, feedItems } from './feed-item'

/** Google's, in characters. */
const MAX_LENGTHS: Partial<Record<keyof FeedItem, number>> = {
  title: 150,
  description: 5000,
  brand: 70,
  product_type: 750,
  color: 100,
  size: 100,
  material: 200,
}

function cell(item: FeedItem, column: keyof FeedItem): string {
  const text = (item[column] ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MAX_LENGTHS[column])
    // The cut may have split an emoji.
    .replace(/\p{Surrogate}$/u, '')
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text
}

async function* activeItems(ctx: StoreContext): AsyncIterable<FeedItem[]> {
  const itemsOf = feedItems(ctx, await categoryPaths(ctx))
  for await (const products of productRecords(ctx))
    yield products.filter((product) => product.isActive).flatMap(itemsOf)
}

/** The active products as a tab-separated Google Shopping file, a row for each variant. */
export function googleFeed(ctx: StoreContext, language: Language): Download {
  const content = textStream(
    `${FEED_COLUMNS.join('\t')}\n`,
    activeItems({ ...ctx, language }),
    (item) => `${FEED_COLUMNS.map((column) => cell(item, column)).join('\t')}\n`,
  )
  return {
    name: `${ctx.store.code}-${language}.tsv`,
    type: 'text/tab-separated-values; charset=utf-8',
    content,
  }
}
