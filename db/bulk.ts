import { type SQL, sql } from 'drizzle-orm'
import { toSnakeCase } from 'drizzle-orm/casing'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'

// Many rows as one JSON parameter. Drizzle's `values()` binds each cell, which is slow and ends at 65,535 of them.

/** Times may be ISO strings. The first row says which columns there are. */
type Rows<Table extends PgTable> = {
  [Key in keyof Table['$inferInsert']]?: Table['$inferInsert'][Key] | string
}[]

function given(table: PgTable, rows: Record<string, unknown>[]) {
  const names = Object.keys(rows[0] ?? { id: 0 }).map((key) => [key, toSnakeCase(key)] as const)
  const json = JSON.stringify(
    rows.map((row) => {
      const renamed: Record<string, unknown> = {}
      for (const [key, name] of names) renamed[name] = row[key]
      return renamed
    }),
  )
  return {
    columns: sql.join(
      names.map(([, name]) => sql.identifier(name)),
      sql`, `,
    ),
    names: names.map(([, name]) => name),
    source: sql`json_populate_recordset(null::${table}, ${json}::json) as given`,
  }
}

const assigned = (names: string[], from: string) =>
  sql.raw(names.map((name) => `"${name}" = ${from}."${name}"`).join(', '))

/** With `replacing`, the columns of a unique key after `store_id`, a row that has that key is overwritten. */
export function insertRows<Table extends PgTable>(table: Table, rows: Rows<Table>, replacing?: string): SQL {
  const { columns, names, source } = given(table, rows)
  const insert = sql`insert into ${table} (${columns}) select ${columns} from ${source}`
  if (!replacing) return insert
  return sql`${insert} on conflict (store_id, ${sql.raw(replacing)}) do update set ${assigned(names, 'excluded')}`
}

/** Each row names its `id`. */
export function updateRows<Table extends PgTable>(table: Table, rows: Rows<Table>): SQL {
  const { names, source } = given(table, rows)
  const others = names.filter((name) => name !== 'id')
  return sql`update ${table} set ${assigned(others, 'given')} from ${source} where ${table}.id = given.id`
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
