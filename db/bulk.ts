import { getTableColumns, type SQL, sql } from 'drizzle-orm'
import { toSnakeCase } from 'drizzle-orm/casing'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import { amongIds } from './queries'

// Many rows as one JSON parameter. Drizzle's `values()` binds each cell, which is slow and ends at 65,535 of them.

/** Times may be ISO strings. The first row says which columns there are. */
type Rows<Table extends PgTable> = {
  [Key in keyof Table['$inferInsert']]?: Table['$inferInsert'][Key] | string
}[]

function given(table: PgTable, rows: object[]) {
  const columns = getTableColumns(table)
  const keys = Object.keys(rows[0] ?? { id: 0 })
  const typed = keys.map((key) => `"${key}" ${columns[key]?.getSQLType()}`).join(', ')
  return { keys, source: sql`json_to_recordset(${JSON.stringify(rows)}::json) as given (${sql.raw(typed)})` }
}

const nameOf = (key: string) => `"${toSnakeCase(key)}"`

const listed = (keys: string[], write: (key: string) => string) => sql.raw(keys.map(write).join(', '))

/** With `replacing`, the columns of a unique key after `store_id`, a row that has that key is overwritten. */
export function insertRows<Table extends PgTable>(table: Table, rows: Rows<Table>, replacing?: string): SQL {
  const { keys, source } = given(table, rows)
  const insert = sql`insert into ${table} (${listed(keys, nameOf)}) select * from ${source}`
  if (!replacing) return insert
  const assigned = listed(keys, (key) => `${nameOf(key)} = excluded.${nameOf(key)}`)
  return sql`${insert} on conflict (store_id, ${sql.raw(replacing)}) do update set ${assigned}`
}

/** Each row names its `id`. */
export function updateRows<Table extends PgTable>(table: Table, rows: Rows<Table>): SQL {
  const { keys, source } = given(table, rows)
  const assigned = listed(
    keys.filter((key) => key !== 'id'),
    (key) => `${nameOf(key)} = given."${key}"`,
  )
  // The second condition keeps the planner from scanning the whole store for the join.
  const chosen = amongIds(
    sql`${table}.id`,
    rows.map((row) => Number((row as { id?: number }).id)),
  )
  return sql`update ${table} set ${assigned} from ${source} where ${table}.id = given.id and ${chosen}`
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Row, Key>(rows: Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>()
  for (const row of rows) {
    const group = groups.get(keyOf(row))
    if (group) group.push(row)
    else groups.set(keyOf(row), [row])
  }
  return groups
}

/**
 * A `from` item: the table's rows that have one of these values, each found by its own index lookup. Asked for `= any`,
 * the planner would scan a store that its statistics take for small, once for every value.
 */
export function lookUp(column: PgColumn, values: (string | number)[]): SQL {
  const [{ table }, type] = [column, sql.raw(column.getSQLType())]
  return sql`unnest(array(select json_array_elements_text(${JSON.stringify([...new Set(values)])}::json))::${type}[]) as wanted (value)
    cross join lateral (select * from ${table} where ${column} = wanted.value offset 0) as ${table}`
}
