import { type AnyColumn, asc, desc, ilike, or, type SQL, type SQLWrapper } from 'drizzle-orm'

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
