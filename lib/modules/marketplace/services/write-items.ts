import { setTimeout } from 'node:timers/promises'
import { withFreshPlans } from '@/db/plans'
import { hasTransaction, type StoreContext } from '@/lib/kernel/context'
import { indexSomeBacklog } from '@/lib/modules/catalog'
import { type Import, inTurn } from './import-record'
import { refreshStatistics } from './statistics-across-stores'
import { writeBatch } from './write-batch'

const WAIT_MS = 25
/** Each word's entry in the index is rewritten once for all the products that are indexed together. */
const INDEXED_TOGETHER = 4000

interface Writing {
  /** Asked after each batch. */
  isTimeUp(): boolean
  /** Whether more items may still be staged. */
  isReading(): boolean
}

/** Writes batches while a second connection indexes those before. Answers whether nothing is left to write. */
export async function writeItems(
  ctx: StoreContext,
  taken: Import,
  { isTimeUp, isReading }: Writing,
): Promise<boolean> {
  let [isIndexing, indexed] = [false, 0]
  async function index() {
    if (isIndexing) return
    isIndexing = true
    // What it leaves undone is found by the next one.
    await indexSomeBacklog(ctx).catch((error) => ctx.log.error({ error }, 'indexing failed'))
    isIndexing = false
  }
  do {
    const mayGrow = isReading()
    const written = await withFreshPlans(ctx, (ctx) => inTurn(ctx, taken, writeBatch))
    if (written) {
      if (taken.isDryRun || hasTransaction(ctx)) continue
      await refreshStatistics(ctx)
      const { created, updated } = written.counts
      if (created + updated - indexed < INDEXED_TOGETHER) continue
      indexed = created + updated
      void index()
    } else if (mayGrow) await setTimeout(WAIT_MS)
    else return true
  } while (!isTimeUp())
  return false
}
