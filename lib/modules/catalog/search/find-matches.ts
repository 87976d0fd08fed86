import { sql } from 'drizzle-orm'
import { hasTransaction, type StoreContext } from '@/lib/kernel/context'
import { correctTypos } from './correct-typos'
import { difference, type IdSet, intersection, NO_IDS, union } from './id-set'
import { titledAmong } from './listings'
import { readPostings } from './postings'
import type { Selection } from './selection'
import { BREVITY, exactly, FLAGS, rangesOf } from './terms'

export interface Matches {
  /** What the search finds, before the filters that have facets. */
  found: IdSet
  /** For each of the selection's choices, the products that meet it. */
  chosen: Map<string, IdSet>
  /** What ranks a product higher, the weightiest first. */
  preferences: IdSet[]
}

/** The products that are in `others`, or those that are not; all of them if neither is wanted. */
export const whether = (wanted: boolean | undefined, ids: IdSet, others: IdSet) =>
  wanted === undefined ? ids : wanted ? intersection(ids, others) : difference(ids, others)

async function readMatches(ctx: StoreContext, { words, choices, isActive, isFeatured }: Selection) {
  const marks = [
    isActive ? FLAGS.active : FLAGS.all,
    ...(isActive === false ? [FLAGS.active] : []),
    ...(isFeatured === undefined ? [] : [FLAGS.featured]),
    ...(words.length > 0 ? BREVITY : []),
  ]
  const postings = await readPostings(ctx, [
    ...words.map(rangesOf),
    ...[...choices.values()].map((terms) => terms.map(exactly)),
    ...marks.map((mark) => [exactly(mark)]),
  ])
  const ofWords = postings.splice(0, words.length)
  const sets = new Map([...choices.keys(), ...marks].map((key, at) => [key, postings[at]?.anywhere]))
  const set = (key: string) => sets.get(key) ?? NO_IDS
  const listed = isActive ? set(FLAGS.active) : difference(set(FLAGS.all), set(FLAGS.active))
  const worded = intersection(listed, ...ofWords.map(({ anywhere }) => anywhere))
  const headlines = ofWords.map(({ headline }) => headline)
  return {
    hasWords: worded.size > 0,
    found: whether(isFeatured, worded, set(FLAGS.featured)),
    chosen: new Map([...choices.keys()].map((filter) => [filter, set(filter)])),
    preferences:
      words.length === 0
        ? []
        : [
            intersection(worded, ...ofWords.map(({ whole }) => whole)),
            intersection(worded, ...headlines),
            union(headlines),
            ...BREVITY.map(set),
          ],
  }
}

/**
 * Typos are corrected only if the words as typed find nothing. The filters have no say in that, so ticking one
 * never changes what the words mean.
 */
export async function findMatches(ctx: StoreContext, selection: Selection): Promise<Matches> {
  if (hasTransaction(ctx)) await ctx.db.execute(sql`select index_own_changes()`)
  const asTyped = await readMatches(ctx, selection)
  if (selection.symbols)
    return { ...asTyped, found: await titledAmong(ctx, asTyped.found, selection.symbols) }
  if (asTyped.hasWords) return asTyped
  for (const words of await correctTypos(ctx, selection.words)) {
    const corrected = await readMatches(ctx, { ...selection, words })
    if (corrected.hasWords) return corrected
  }
  return asTyped
}
