import { asc, eq, type SQL, sql } from 'drizzle-orm'
import { matchesSearch, one, onViolation } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toMinor } from '@/lib/money/amounts'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { segmentNameTaken, segmentNotFound, tooManySegments } from '../errors'
import { customerSegments, customers } from '../schema'
import type { SegmentDefinition, SegmentView } from '../segment-shapes'
import { inSegment } from './segment-rules'

const MAX_SEGMENTS = 50

type Changes = Partial<SegmentDefinition & { name: string }>

const present = ({
  id,
  name,
  match,
  rules,
  createdAt,
}: typeof customerSegments.$inferSelect): SegmentView => ({
  id,
  name,
  match,
  rules,
  created_at: createdAt.toISOString(),
})

/** By name. */
export async function findSegments(ctx: StoreContext, where?: SQL): Promise<SegmentView[]> {
  const byName = asc(sql`lower(${customerSegments.name})`)
  return (await ctx.db.select().from(customerSegments).where(where).orderBy(byName)).map(present)
}

export async function getSegment(ctx: StoreContext, id: number): Promise<SegmentView> {
  const [segment] = await findSegments(ctx, eq(customerSegments.id, id))
  if (!segment) throw segmentNotFound()
  return segment
}

/** How many of the customers that `where` lets through each one has, in one pass over them. */
export async function withCounts<Segment extends SegmentDefinition>(
  ctx: StoreContext,
  segments: Segment[],
  where?: SQL,
) {
  if (segments.length === 0) return []
  const each = segments.map((segment) => sql`count(*) filter (where ${inSegment(ctx, segment)})`)
  const { counts } = one(
    await ctx.db
      .select({ counts: sql<number[]>`json_build_array(${sql.join(each, sql`, `)})` })
      .from(customers)
      .where(where),
  )
  return segments.map((segment, at) => ({ ...segment, customer_count: counts[at] ?? 0 }))
}

export async function listSegments(ctx: StoreContext, query: Paging & { search?: string }) {
  const all = await findSegments(ctx, matchesSearch(query.search, customerSegments.name))
  const segments = await withCounts(ctx, all.slice(query.skip, query.skip + query.limit))
  return { segments, ...pageOf(query, all.length) }
}

export function checkAmounts(ctx: StoreContext, { rules = [] }: Changes): void {
  for (const [at, rule] of rules.entries())
    if (rule.field === 'total_spent') toMinor(rule.value, ctx.store.currency, `rules.${at}.value`)
}

const nameTaken = { customer_segments_name_key: segmentNameTaken }

export async function createSegment(ctx: StoreContext, values: Required<Changes>): Promise<SegmentView> {
  checkAmounts(ctx, values)
  if ((await ctx.db.$count(customerSegments)) >= MAX_SEGMENTS)
    throw tooManySegments({ maximum: MAX_SEGMENTS })
  const insert = ctx.db.insert(customerSegments).values({ ...values, createdAt: ctx.now() })
  return present(one(await onViolation(insert.returning(), nameTaken)))
}

export async function updateSegment(ctx: StoreContext, { id, ...changes }: Changes & { id: number }) {
  checkAmounts(ctx, changes)
  const update = ctx.db
    .update(customerSegments)
    .set({ ...changes, updatedAt: ctx.now() })
    .where(eq(customerSegments.id, id))
  const [row] = await onViolation(update.returning(), nameTaken)
  if (!row) throw segmentNotFound()
  return present(row)
}

export async function deleteSegment(ctx: StoreContext, id: number): Promise<void> {
  const deleted = await ctx.db.delete(customerSegments).where(eq(customerSegments.id, id)).returning()
  if (deleted.length === 0) throw segmentNotFound()
}
