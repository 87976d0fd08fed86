import { type BuildExtraConfigColumns, type SQL, sql } from 'drizzle-orm'
import { toSnakeCase } from 'drizzle-orm/casing'
import {
  type AnyPgColumn,
  type ExtraConfigColumn,
  foreignKey,
  index,
  type PgColumnBuilderBase,
  type PgTableExtraConfigValue,
  pgPolicy,
  pgTable,
  primaryKey,
  uniqueIndex,
} from 'drizzle-orm/pg-core'
import { id, reference } from './columns'

/** Owns nothing and bypasses nothing. The migration runner grants it the tables that have a policy. */
export const TENANT_ROLE = 'stoa_tenant'

const setting = (name: string) => sql.raw(`nullif(current_setting('stoa.${name}', true), '')::bigint`)

/** As sub-selects these are read once per query, not once per row. */
export const currentStore = sql`(select ${setting('store_id')})`
export const currentMerchant = sql`(select ${setting('merchant_id')})`

export const tenantPolicy = (rows: SQL) =>
  pgPolicy('tenant', { to: TENANT_ROLE, using: rows, withCheck: rows })

export const readOnlyPolicy = (rows: SQL) =>
  pgPolicy('tenant', { to: TENANT_ROLE, for: 'select', using: rows })

/** Only a target for foreign keys: the tenancy module defines the table. */
const stores = pgTable('stores', { id: id() })

function storeColumns(isPart: boolean) {
  const storeId = reference().notNull().default(setting('store_id'))
  return {
    storeId: isPart ? storeId : storeId.references(() => stores.id, { onDelete: 'cascade' }),
    id: id(),
  }
}

/** Builds indexes and foreign keys that start with `store_id`. */
function storeKeys(table: string, storeId: ExtraConfigColumn) {
  const name = (columns: AnyPgColumn[], suffix: string) =>
    [table, ...columns.map((column) => toSnakeCase(column.name)), suffix].join('_')
  return {
    index: (...columns: ExtraConfigColumn[]) => index(name(columns, 'idx')).on(storeId, ...columns),
    unique: (...columns: ExtraConfigColumn[]) => uniqueIndex(name(columns, 'key')).on(storeId, ...columns),
    // Foreign keys ignore policies: without store_id a row could point into another store.
    belongsTo: (
      column: AnyPgColumn,
      parent: { storeId: AnyPgColumn; id: AnyPgColumn },
      onDelete: 'cascade' | 'no action' = 'cascade',
    ) =>
      foreignKey({
        name: name([column], 'fk'),
        columns: [storeId, column],
        foreignColumns: [parent.storeId, parent.id],
      }).onDelete(onDelete),
  }
}

type StoreColumns = ReturnType<typeof storeColumns>

/**
 * A table of one store's data. It gets `store_id` (filled in from the handle's scope), `id`, a primary key
 * over both, and the policy that hides other stores' rows. With `isPart`, every row cascades from another table's, so it
 * needs no key to the store, which would be checked again for each row written.
 */
export function storeTable<Name extends string, Columns extends Record<string, PgColumnBuilderBase>>(
  name: Name,
  columns: Columns,
  constraints?: (
    table: BuildExtraConfigColumns<Name, StoreColumns & Columns, 'pg'>,
    keys: ReturnType<typeof storeKeys>,
  ) => PgTableExtraConfigValue[],
  { isPart = false } = {},
) {
  return pgTable(name, { ...storeColumns(isPart), ...columns }, (table) => {
    const key = table as unknown as Record<keyof StoreColumns, ExtraConfigColumn>
    return [
      primaryKey({ name: `${name}_pkey`, columns: [key.storeId, key.id] }),
      tenantPolicy(sql`store_id = ${currentStore}`),
      ...(constraints?.(table, storeKeys(name, key.storeId)) ?? []),
    ]
  })
}
