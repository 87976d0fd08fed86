import { sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import { groupBy, lookUp } from '@/db/bulk'
import { slugify } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import {
  findRecords,
  type ProductRecord,
  type ProductState,
  skuOwners,
  slugOwners,
  stateOf,
} from '@/lib/modules/catalog'
import type { ProductDraft } from '../reading/drafts'
import type { Format } from '../reading/survey'
import { productSources } from '../schema'
import { shortHash } from './fingerprint'
import { skuOf } from './merge-variants'

/** A product that a batch concerns. Several of its drafts may. */
export interface Target {
  record?: ProductRecord
  state: ProductState
  /** Whether a key of the file's format stands for it. */
  isClaimed: boolean
}

const findSources = (ctx: StoreContext, column: PgColumn, values: (string | number)[]) =>
  ctx.db.execute<Omit<typeof productSources.$inferSelect, 'storeId' | 'id'>>(
    sql`select key, product_id as "productId", in_feed as "inFeed", synced from ${lookUp(column, values)}`,
  )

const skusOf = (draft: ProductDraft) => draft.variants.flatMap((variant) => skuOf(variant) ?? [])

/** The slug that it should have, and a second choice. */
function slugsOf(draft: ProductDraft): [string, string] {
  const own = slugify(draft.handle ?? '', 100) || slugify(Object.values(draft.texts)[0]?.title ?? '')
  const code = slugify(skusOf(draft)[0] ?? draft.key, 19)
  return [
    own || ['product', code].filter(Boolean).join('-'),
    slugify(`${own.slice(0, 80) || 'product'} ${code}`, 100),
  ]
}

/** Loads, in a fixed number of queries, the products that a batch of drafts may mean. */
export async function findProducts(
  ctx: StoreContext,
  drafts: ProductDraft[],
  format: Format,
  { lock }: { lock: boolean },
) {
  const sourceKey = (draft: ProductDraft) => `${format}:${draft.key}`
  const choices = new Map(drafts.map((draft) => [draft, slugsOf(draft)]))
  const bySlug = await slugOwners(ctx, [...choices.values()].flat())
  const bySku = await skuOwners(ctx, drafts.flatMap(skusOf))
  const candidates = [...bySlug.values(), ...bySku.values()]
  const rows = [
    ...(await findSources(ctx, productSources.key, drafts.map(sourceKey))),
    ...(await findSources(ctx, productSources.productId, candidates)),
  ].filter(({ key }) => key.startsWith(`${format}:`))
  const sources = new Map(rows.map((row) => [row.key, row]))
  const claimed = groupBy(rows, ({ productId }) => productId)

  const records = await findRecords(ctx, [...new Set([...candidates, ...claimed.keys()])], { lock })
  const targets = new Map<number | undefined, Target>(
    records.map((record) => [
      record.id,
      { record, state: stateOf(record), isClaimed: claimed.has(record.id) },
    ]),
  )
  const [slugs, skus] = [new Set(bySlug.keys()), new Set(bySku.keys())]

  return {
    sourceKey,
    sourceOf: (draft: ProductDraft) => sources.get(sourceKey(draft)),
    isSkuTaken: (sku: string) => skus.has(sku),
    /**
     * What its key became before; else the product with its handle; else that with one of its SKUs. A product that
     * another handle of the same format stands for is another product, whatever the two share.
     */
    targetOf(draft: ProductDraft): Target | undefined {
      const unclaimed = (id?: number) => (targets.get(id)?.isClaimed ? undefined : targets.get(id))
      const withSlug = unclaimed(bySlug.get(choices.get(draft)?.[0] ?? ''))
      const withSku = skusOf(draft).flatMap((sku) => bySku.get(sku) ?? [])[0]
      const former = targets.get(sources.get(sourceKey(draft))?.productId)
      if (draft.handle) return former ?? withSlug ?? unclaimed(withSku)
      return skusOf(draft).length > 0 ? (targets.get(withSku) ?? former) : (former ?? withSlug)
    },
    freeSlug(draft: ProductDraft): string {
      const [first = '', second = ''] = choices.get(draft) ?? []
      return (
        [first, second].find((slug) => !slugs.has(slug)) ??
        slugify(`${first.slice(0, 89)} ${shortHash(sourceKey(draft))}`, 100)
      )
    },
    /** Keeps a later draft from taking the same slug or SKUs. */
    reserve({ slug, variants }: ProductState) {
      slugs.add(slug)
      for (const { sku } of variants) skus.add(sku)
    },
  }
}

export type Found = Awaited<ReturnType<typeof findProducts>>
