import { groupBy, insertRows } from '@/db/bulk'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { readImageAddress } from '@/lib/modules/cms'
import type { ProductDraft, VariantDraft } from '../reading/drafts'
import { importPictures } from '../schema'
import type { Target } from './choose-target'
import { shortHash } from './fingerprint'

type Known = typeof importPictures.$inferSelect

export type PlannedPicture = Pick<
  Known,
  'key' | 'url' | 'position' | 'alt' | 'status' | 'mediaId' | 'line'
> & {
  /** Of the variants that show it. */
  places: number[]
  isNew?: boolean
}

/** The pictures that files have named for these products before. */
export async function knownPictures(ctx: StoreContext, productIds: number[]) {
  if (productIds.length === 0) return new Map<number, Known[]>()
  const rows = await ctx.db
    .select()
    .from(importPictures)
    .where(amongIds(importPictures.productId, productIds))
  return groupBy(rows, ({ productId }) => productId)
}

/** What is to be fetched, shown on a variant or taken away. A picture that the merchant removed stays removed. */
export function planPictures(
  { record, state }: Target,
  draft: ProductDraft,
  places: Map<VariantDraft, number>,
  known: Known[],
  guarded: boolean,
): PlannedPicture[] {
  const named = (draft.images ?? []).filter(({ url }) => /^https?:\/\//i.test(url))
  const planned = named.flatMap(({ url, alt }, position): PlannedPicture | [] => {
    const row = known.find((picture) => picture.url === url)
    const own = record?.images.find(({ hash }) => hash === readImageAddress(url)?.hash)
    const mediaId = row?.mediaId ?? own?.id ?? null
    const showing = [...places].flatMap(([variant, place]) => {
      const shown = record?.variants[place]?.mediaId
      return variant.image === url && !(shown && (shown === mediaId || (guarded && row))) ? place : []
    })
    const isNew = row ? row.status === 'replaced' : !own
    const isThere = record?.images.some(({ id }) => id === mediaId)
    if (!isNew && row?.status !== 'failed' && !(isThere && showing.length > 0)) return []
    const key = shortHash(url)
    return {
      key,
      url,
      position,
      alt: alt ?? null,
      status: 'waiting',
      mediaId,
      line: draft.line,
      places: showing,
      isNew,
    }
  })
  // A file that knows only some of the variants, or names no picture at all, takes none away.
  if (named.length === 0 || places.size < state.variants.length) return planned
  const isNamed = ({ url, mediaId }: Known) =>
    named.some((image) => image.url === url) ||
    record?.images.some(
      ({ id, hash }) => id === mediaId && named.some((image) => readImageAddress(image.url)?.hash === hash),
    )
  const replaced = known.filter((row) => row.status !== 'replaced' && !isNamed(row))
  return [...planned, ...replaced.map((row): PlannedPicture => ({ ...row, status: 'replaced', places: [] }))]
}

export async function queuePictures(ctx: StoreContext, importId: number, all: [Target, PlannedPicture[]][]) {
  const dueAt = ctx.now().toISOString()
  const rows = all.flatMap(([{ state }, pictures]) =>
    [...groupBy(pictures, ({ key }) => key).values()].map((same) => {
      const { key, url, position, alt, status, mediaId, line } = same[0] as PlannedPicture
      const variantIds = same.flatMap(({ places }) =>
        places.flatMap((place) => state.variants[place]?.id ?? []),
      )
      return {
        productId: state.id,
        key,
        url,
        position,
        alt,
        variantIds,
        status,
        mediaId,
        attempts: 0,
        dueAt,
        importId,
        line,
      }
    }),
  )
  if (rows.length > 0) await ctx.db.execute(insertRows(importPictures, rows, 'product_id, key'))
}
