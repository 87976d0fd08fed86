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
import { productSources } from '../schema'
import type { Batch } from './batch'
import { chooseTarget, isSingleItem, type Target, titlesOf } from './choose-target'
import { shortHash } from './fingerprint'
import { skuOf } from './merge-variants'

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
  { format, isFeed, dryRun }: Batch,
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
  const known = groupBy([...sources.values()], ({ productId }) => productId)
  const isClaim = (key: string, { slug, variants }: ProductRecord) =>
    key === `${format}:${slug}` || !variants.some(({ sku }) => key === `${format}:${sku}`)

  const records = await findRecords(ctx, [...new Set([...candidates, ...known.keys()])], { lock: !dryRun })
  const targets = new Map<number | undefined, Target>(
    records.map((record) => [
      record.id,
      {
        record,
        state: stateOf(record),
        isClaimed: known.get(record.id)?.some(({ key }) => isClaim(key, record)),
      },
    ]),
  )
  const formerOf = (draft: ProductDraft) => targets.get(sources.get(sourceKey(draft))?.productId)
  for (const draft of drafts) {
    const former = formerOf(draft)
    if (former && draft.variants.length > 0 && !isSingleItem(draft)) former.isTaken = true
  }
  const [slugs, skus] = [new Set(bySlug.keys()), new Set(bySku.keys())]

  return {
    sourceKey,
    sourceOf: (draft: ProductDraft) => sources.get(sourceKey(draft)),
    isSkuTaken: (sku: string) => skus.has(sku),
    targetOf(draft: ProductDraft): Target | undefined {
      const withSlug = targets.get(bySlug.get(choices.get(draft)?.[0] ?? ''))
      const withSkus = draft.variants.flatMap((variant) => {
        const owner = targets.get(bySku.get(skuOf(variant) ?? ''))
        // The stand-in for a repeated SKU may well be another product's own.
        const isChance =
          variant.freeSku &&
          !titlesOf(owner?.state ?? { texts: {} }).some((title) => titlesOf(draft).includes(title))
        return owner && !isChance ? owner : []
      })
      return chooseTarget(draft, { former: formerOf(draft), withSlug, withSkus }, isFeed)
    },
    /** The keys under which a feed had what it now calls by the draft's. */
    superseded(draft: ProductDraft, target: Target) {
      if (!target.record || formerOf(draft) === target) return []
      const own = new Set(skusOf(draft).map((sku) => `${format}:${sku}`))
      const { record } = target
      return (known.get(record.id) ?? []).filter(
        ({ key }) => (own.has(key) || isClaim(key, record)) && sources.has(key),
      )
    },
    /** A key that was superseded no longer withdraws its product. */
    forget(keys: string[]) {
      for (const key of keys) sources.delete(key)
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
