import { type AnyColumn, and, asc, desc, ilike, or, type SQL, type SQLWrapper, sql } from 'drizzle-orm'

/** The row of a statement that always returns one, such as an insert. */
export function one<Row>(rows: Row[]): Row {
  const [row] = rows
  if (row === undefined) throw new Error('The statement returned no row')
  return row
}

/** A LIKE pattern in which the user's `%` and `_` are plain characters. */
export const containing = (text: string) => `%${text.replace(/[\\%_]/g, '\\$&')}%`

export function matchesSearch(search: string | undefined, ...columns: (AnyColumn | SQL)[]) {
  return search ? or(...columns.map((column) => ilike(column as SQL, containing(search)))) : undefined
}

/**
 * Like `inArray`, with one parameter however many ids there are. The sub-select matters: under a policy, a condition
 * that casts its parameter cannot use an index.
 */
export const amongIds = (column: AnyColumn | SQL, ids: number[]) =>
  sql`${column} = any (array(select unnest(string_to_array(${ids.join()}, ','))::bigint))`

/** The same for texts. */
export const amongTexts = (column: AnyColumn, texts: string[]) =>
  sql`${column} = any (array(select json_array_elements_text(${JSON.stringify(texts)}::json)))`

/** Turns `name` or `-name` into an ordering, with the id as tie-break so that pages never overlap. */
export function ordering(sort: string, columns: Record<string, SQLWrapper>, id: AnyColumn): SQL[] {
  const direction = sort.startsWith('-') ? desc : asc
  const column = columns[sort.replace(/^-/, '')]
  return column ? [direction(column), direction(id)] : [direction(id)]
}

/** Runs a write, and throws the error given for the constraint that it breaks. */
export async function onViolation<T>(write: PromiseLike<T>, errors: Record<string, () => Error>): Promise<T> {
  try {
    return await write
  } catch (error) {
    const constraint = (error as { cause?: { constraint_name?: string } }).cause?.constraint_name
    throw errors[constraint ?? '']?.() ?? error
  }
}

/** Whether an instant falls on the days from `from` to `to`, both included, on a time zone's clocks. */
export function withinDays(
  column: AnyColumn,
  { from, to }: { from?: string; to?: string },
  timeZone: string,
) {
  const start = (day: string, later: 0 | 1) =>
    sql`(${day}::date + ${sql.raw(`${later}`)})::timestamp at time zone ${timeZone}`
  return and(
    from ? sql`${column} >= ${start(from, 0)}` : undefined,
    to ? sql`${column} < ${start(to, 1)}` : undefined,
  )
}

/** Transactions that run this with the same name wait for each other, from here to their end. */
export const takeTurns = (name: string) => sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`
