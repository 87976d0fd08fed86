import postgres from 'postgres'
import { SetupError } from '@/lib/config/read-variables'
import { settings } from '@/lib/config/settings'
import { processState } from '@/lib/kernel/process-state'

const INT8 = 20
/** Dates, times, numerics and their arrays: Drizzle converts these itself. */
const TEXT_TYPES = [1082, 1083, 1114, 1115, 1182, 1184, 1185, 1231]
const JSON_TYPES = [114, 3802]

const state = () => processState<{ sql?: postgres.Sql }>('pool', () => ({}))

function openPool(): postgres.Sql {
  const { DATABASE_URL, DATABASE_POOL_SIZE, DATABASE_PREPARE } = settings()
  if (!DATABASE_URL) {
    throw new SetupError('DATABASE_URL is not set: set it, or use `stoa start` for the embedded database.')
  }
  const sql = postgres(DATABASE_URL, {
    max: DATABASE_POOL_SIZE,
    prepare: DATABASE_PREPARE,
    connect_timeout: 10,
    onnotice: () => {},
    connection: { application_name: 'stoa' },
  })
  const unchanged = (value: unknown) => value
  for (const type of TEXT_TYPES) sql.options.parsers[type] = unchanged
  for (const type of [...TEXT_TYPES, ...JSON_TYPES]) sql.options.serializers[type] = unchanged
  // Ids, counts and amounts all stay far below 2^53.
  sql.options.parsers[INT8] = Number
  return sql
}

export function pool(): postgres.Sql {
  const held = state()
  held.sql ??= openPool()
  return held.sql
}

export async function closePool(): Promise<void> {
  const held = state()
  await held.sql?.end({ timeout: 5 })
  held.sql = undefined
}
