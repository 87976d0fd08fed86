import { type AnyColumn, type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { ordering } from './queries'

export const BATCH_SIZE = 1000

export interface Batch {
  /** To be selected under this name. It is text, as a `Date` would lose a time's microseconds. */
  sortKey: SQL<string>
  after: SQL | undefined
  order: SQL[]
  limit: number
}

/**
 * All rows of a list, sorted as by `ordering` on values that are never null. Each query begins after the last row of
 * the one before, so nothing is held in between, and a late batch costs no more than the first.
 */
export async function* inBatches<Row extends { id: number; sortKey: string }>(
  sort: string,
  columns: Record<string, SQLWrapper>,
  id: AnyColumn,
  read: (batch: Batch) => PromiseLike<Row[]>,
): AsyncIterable<Row[]> {
  const key = columns[sort.replace(/^-/, '')] ?? id
  const beyond = sql.raw(sort.startsWith('-') ? '<' : '>')
  const batch = {
    sortKey: sql<string>`(${key})::text`,
    order: ordering(sort, columns, id),
    limit: BATCH_SIZE,
  }
  for (let after: SQL | undefined; ; ) {
    const rows = await read({ ...batch, after })
    yield rows
    const last = rows[BATCH_SIZE - 1]
    if (!last) return
    after = sql`(${key}, ${id}) ${beyond} (${last.sortKey}, ${last.id})`
  }
}
