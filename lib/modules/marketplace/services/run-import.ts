import { sql } from 'drizzle-orm'
import type { Language } from '@/lib/i18n/languages'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import { hasTransaction, type StoreContext } from '@/lib/kernel/context'
import { type AppError, isAppError } from '@/lib/kernel/errors'
import { indexBacklog } from '@/lib/modules/catalog'
import { storage } from '@/lib/storage/storage'
import { importKeptFailing } from '../errors'
import { imports } from '../schema'
import { finishImport } from './finish-import'
import { changeImport, type Import, inTurn, isTurnOf, TurnOver } from './import-record'
import { addCounts, countReading, dropReading } from './save-report'
import { stageFeeds } from './stage-feeds'
import { stageFile } from './stage-file'
import { writeItems } from './write-items'

export type Turn = Pick<Import, 'id' | 'turn'>

/** Then the import queues again, so that other jobs get their share. */
const TURN_MS = 10_000
const HEARTBEAT_MS = 10_000
const MAX_ATTEMPTS = 4

async function read(ctx: StoreContext, taken: Import): Promise<Import> {
  const outcome = await (taken.source === 'feed' ? stageFeeds : stageFile)(ctx, taken)
  return inTurn(ctx, taken, async (ctx, current) => {
    if (outcome === 'needs_input') return changeImport(ctx, current, { status: outcome })
    const { waiting, ...issues } = await countReading(ctx, current.id)
    return changeImport(ctx, current, {
      total: current.done + waiting,
      counts: addCounts(current.counts, issues),
      attempts: 0,
    })
  })
}

/** A file's first items are written while the rest is read. Feeds wait until all of them have proved whole. */
async function stage(ctx: StoreContext, taken: Import): Promise<Import> {
  await inTurn(ctx, taken, (ctx) => dropReading(ctx, taken.id), 'update')
  if (taken.source === 'feed' || hasTransaction(ctx)) return read(ctx, taken)
  let isReading = true
  const reading = read(ctx, taken).finally(() => {
    isReading = false
  })
  const writing = writeItems(ctx, taken, { isReading: () => isReading, isTimeUp: () => !isReading })
  await Promise.allSettled([reading, writing])
  const staged = await reading
  if (staged.status === 'running') await writing
  return staged
}

async function complete(ctx: StoreContext, taken: Import): Promise<Import> {
  await indexBacklog(ctx)
  const { completed, spent } = await inTurn(ctx, taken, async (ctx, current) => {
    const spent = !current.isDryRun && current.fileKey
    if (spent) await changeImport(ctx, current, { fileKey: null })
    return { spent, completed: await finishImport(ctx, current, { status: 'completed' }) }
  })
  if (spent) await storage().delete(spent)
  return completed
}

async function work(ctx: StoreContext, taken: Import, forMs: number): Promise<Import> {
  if (taken.attempts > MAX_ATTEMPTS) throw importKeptFailing()
  const until = performance.now() + forMs
  const staged = taken.total === null ? await stage(ctx, taken) : taken
  if (staged.status !== 'running') return staged
  const isWritten = await writeItems(ctx, taken, {
    isReading: () => false,
    isTimeUp: () => performance.now() >= until,
  })
  return isWritten ? complete(ctx, taken) : inTurn(ctx, taken, async (_, current) => current)
}

const fail = (ctx: StoreContext, taken: Import, { code, details, feed }: AppError & { feed?: Language }) =>
  inTurn(ctx, taken, (ctx, current) =>
    finishImport(ctx, current, { status: 'failed', failure: { code, details, feed } }),
  )

/**
 * Takes an import and works on it for a while. Answers it as it then is, or undefined if it is not this caller's.
 * A worker that dies leaves whole batches behind, and a heartbeat that stops.
 */
export async function takeTurn(ctx: StoreContext, turn: Turn, forMs = TURN_MS): Promise<Import | undefined> {
  const [taken] = await ctx.db
    .update(imports)
    .set({
      status: 'running',
      turn: turn.turn + 1,
      attempts: sql`${imports.attempts} + 1`,
      heartbeatAt: ctx.now(),
    })
    .where(isTurnOf(turn))
    .returning()
  if (!taken) return undefined
  const beat = () => ctx.db.update(imports).set({ heartbeatAt: ctx.now() }).where(isTurnOf(taken))
  // A missed beat at worst hands the import to another worker.
  const heartbeat = setInterval(() => beat().catch(() => {}), HEARTBEAT_MS)
  try {
    return await work(ctx, taken, forMs).catch((error) => {
      if (!isAppError(error) || error.code === 'CONCURRENT_CHANGE') throw error
      return fail(ctx, taken, error)
    })
  } catch (error) {
    if (error instanceof TurnOver) return undefined
    // Such as a SKU that someone took meanwhile: the next turn plans the batch anew.
    ctx.log.error({ error, import_id: taken.id }, 'import step failed')
    return taken
  } finally {
    clearInterval(heartbeat)
  }
}

export const importJob = defineJob<Turn>({
  name: 'marketplace:import',
  scope: 'store',
  async run(ctx, turn) {
    const current = await takeTurn(ctx, turn)
    if (current?.status === 'running') await queueTurn(ctx, current)
  },
})

export const queueTurn = (ctx: StoreContext, { id, turn }: Turn): Promise<void> =>
  enqueue(ctx, importJob, { id, turn })
