import { sql } from 'drizzle-orm'
import { withFreshPlans } from '@/db/plans'
import { enqueue } from '@/lib/jobs/enqueue'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { lowStockJob } from '../jobs'
import { stockAlerts, stockLevels, stockMovements } from '../schema'
import { lockItemIds } from './item-locks'
import { availableIn, type Holding, holdingsOf } from './read-in-bulk'
import { type CountResult, type StockCount, settleCount } from './settle-count'

interface Options {
  reason?: string | null
  dryRun?: boolean
  /** The items were made in this transaction, so nobody else can see them. In a dry run they need not exist. */
  areNew?: boolean
}

const UNTRACKED: CountResult = { before: 0, after: 0, problem: 'untracked' }
const UNMADE: Holding = { itemId: 0, variantId: 0, isTracked: true, threshold: 0, levels: [] }

const targetOf = ({ variantId, location }: StockCount) => `${variantId} ${location?.toUpperCase() ?? ''}`

/** What one item's counts come to. */
function plan(holding: Holding | undefined, counts: StockCount[]) {
  if (!holding?.isTracked) return { results: [], moves: [], alerts: [] }
  const { itemId, threshold } = holding
  const levels = holding.levels.map((level) => ({ ...level }))
  const results = counts.map((count) => [targetOf(count), settleCount(levels, count)] as const)
  const moves = levels.flatMap((level, index) => {
    const before = holding.levels[index]?.quantity
    return before === level.quantity ? [] : [{ item_id: itemId, before: before ?? 0, ...level }]
  })
  const available = availableIn(levels)
  const falls = availableIn(holding.levels) > threshold && available <= threshold
  return { results, moves, alerts: falls ? [{ item_id: itemId, available }] : [] }
}

async function write(ctx: StoreContext, plans: ReturnType<typeof plan>[], reason: string | null) {
  const [moves, alerts] = [plans.flatMap((plan) => plan.moves), plans.flatMap((plan) => plan.alerts)]
  if (moves.length === 0) return
  const [{ userId, userName }, now] = [staffOf(ctx), ctx.now().toISOString()]
  await ctx.db.execute(sql`
    with moves as (
      select * from json_to_recordset(${JSON.stringify(moves)}::json)
        as m(item_id bigint, location text, before int, quantity int, reserved int)
    ), levels as (
      insert into ${stockLevels} (item_id, location, quantity, updated_at)
      select item_id, location, quantity, ${now}::timestamptz from moves
      on conflict (store_id, item_id, location) do update set quantity = excluded.quantity, updated_at = excluded.updated_at
    ), alerts as (
      insert into ${stockAlerts} (item_id, available)
      select * from json_to_recordset(${JSON.stringify(alerts)}::json) as a(item_id bigint, available int)
    )
    insert into ${stockMovements} (item_id, location, kind, quantity_before, quantity_after, reserved_before,
      reserved_after, reason, user_id, user_name, created_at)
    select item_id, location, 'set', before, quantity, reserved, reserved, ${reason}::text, ${userId ?? null}::bigint,
      ${userName ?? null}::text, ${now}::timestamptz from moves`)
  if (alerts.length > 0) await enqueue(ctx, lowStockJob, undefined)
}

/** Of a target given twice, the last counts. */
function byVariant(counts: StockCount[]): Map<number, StockCount[]> {
  const last = new Map(counts.map((count, index) => [targetOf(count), index]))
  const groups = new Map<number, StockCount[]>()
  for (const [index, count] of counts.entries()) {
    if (last.get(targetOf(count)) !== index) continue
    const group = groups.get(count.variantId) ?? []
    group.push({ ...count, location: count.location?.toUpperCase() })
    groups.set(count.variantId, group)
  }
  return groups
}

/** Sets up to 1,000 quantities, in a fixed number of queries. Answers one result for each count. */
export async function countStockInBulk(
  ctx: StoreContext,
  counts: StockCount[],
  { reason = null, dryRun, areNew }: Options = {},
): Promise<CountResult[]> {
  if (counts.length === 0) return []
  const groups = byVariant(counts)
  const plans = new Map<number, ReturnType<typeof plan>>()
  const unknown = dryRun && areNew ? UNMADE : undefined

  async function planFor(ctx: StoreContext, variantIds: number[]) {
    const holdings = await holdingsOf(ctx, variantIds)
    for (const id of variantIds) plans.set(id, plan(holdings.get(id) ?? unknown, groups.get(id) ?? []))
  }

  await withFreshPlans(ctx, async (ctx) => {
    await planFor(ctx, [...groups.keys()])
    const changing = [...plans].filter(([, { moves }]) => moves.length > 0)
    if (dryRun || changing.length === 0) return
    if (!areNew) {
      await lockItemIds(
        ctx,
        changing.flatMap(([, { moves }]) => moves.map((move) => move.item_id)),
      )
      // An order may have come in before the locks were had.
      await planFor(
        ctx,
        changing.map(([variantId]) => variantId),
      )
    }
    await write(ctx, [...plans.values()], reason)
  })
  const results = new Map([...plans.values()].flatMap((plan) => plan.results))
  return counts.map((count) => results.get(targetOf(count)) ?? UNTRACKED)
}
