import { channel } from 'node:diagnostics_channel'
import { PgDialect } from 'drizzle-orm/pg-core'
import { PostgresJsDatabase, PostgresJsSession } from 'drizzle-orm/postgres-js'
import type postgres from 'postgres'
import { settings } from '@/lib/config/settings'
import { pool } from './pool'
import { TENANT_ROLE } from './tenant-tables'

/** Transactions are opened with `transaction(ctx, …)`, which keeps the tenant; Drizzle's own would not. */
export type Database = Omit<PostgresJsDatabase, 'transaction' | 'query'>

/** Whose rows a handle sees. `system` is the tables' owner, to whom no policy applies. */
export type Scope = { storeId?: number; merchantId?: number } | 'system'

interface Transaction {
  sql: postgres.TransactionSql
  /** The scope that the connection is in now; handles of several scopes may share one transaction. */
  applied: string
}

const SET_SCOPE = `select set_config('role', $1, true), set_config('stoa.store_id', $2, true), set_config('stoa.merchant_id', $3, true)`

const scopeValues = (scope: Scope) =>
  scope === 'system'
    ? ['none', '', '']
    : [TENANT_ROLE, String(scope.storeId ?? ''), String(scope.merchantId ?? '')]

const SYSTEM = scopeValues('system').join()
const dialect = new PgDialect({ casing: 'snake_case' })
const handles = new WeakMap<Database, { scope: Scope; transaction?: Transaction }>()

/**
 * The client handed to Drizzle. It sends the scope and the query in one batch, which is one round trip
 * and, outside a transaction, one implicit transaction: the scope cannot outlive the query.
 */
function scopedClient(scope: Scope, transaction?: Transaction) {
  const values = scopeValues(scope)
  const wanted = values.join()

  async function send(text: string, parameters: never[], asArrays: boolean) {
    const sql = transaction?.sql ?? pool()
    const options = { prepare: settings().DATABASE_PREPARE }
    const query = sql.unsafe(text, parameters, options)
    if (asArrays) query.values()
    if ((transaction?.applied ?? SYSTEM) === wanted) return query
    if (transaction) transaction.applied = wanted
    const [, rows] = await sql.batch([sql.unsafe(SET_SCOPE, values, options), query])
    return rows
  }

  return {
    unsafe: (text: string, parameters: never[]) => ({
      values: () => send(text, parameters, true),
      // biome-ignore lint/suspicious/noThenProperty: Drizzle either awaits a query or asks for its values
      then: (resolve: (rows: unknown) => void, reject: (error: unknown) => void) =>
        send(text, parameters, false).then(resolve, reject),
    }),
  }
}

/** Publishes the text of every query, for tests and tools that count them. */
const queries = channel('stoa.query')
const queryLog = { logQuery: (query: string) => queries.hasSubscribers && queries.publish(query) }

function createHandle(scope: Scope, transaction?: Transaction): Database {
  const client = scopedClient(scope, transaction) as unknown as postgres.Sql
  const session = new PostgresJsSession(client, dialect, undefined, { logger: queryLog })
  const handle = new PostgresJsDatabase(dialect, session as never, undefined)
  handles.set(handle, { scope, transaction })
  return handle
}

/** A handle for `scope`. It joins the transaction of `within`, if that has one. */
export function connect(scope: Scope, within?: Database): Database {
  return createHandle(scope, within && handles.get(within)?.transaction)
}

/** Runs `work` in a transaction, or in the one that `db` is already in. */
export async function inTransaction<T>(db: Database, work: (db: Database) => Promise<T>): Promise<T> {
  const { scope = {}, transaction } = handles.get(db) ?? {}
  if (transaction) return work(db)
  const { result } = await pool().begin(async (sql) => ({
    result: await work(createHandle(scope, { sql, applied: SYSTEM })),
  }))
  return result
}

export const isInTransaction = (db: Database) => handles.get(db)?.transaction !== undefined
