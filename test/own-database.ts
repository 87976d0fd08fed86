import { randomUUID } from 'node:crypto'
import postgres from 'postgres'
import { afterAll, beforeAll } from 'vitest'
import { closePool } from '@/db/pool'
import { overrideSettings, settings } from '@/lib/config/settings'
import { processState } from '@/lib/kernel/process-state'

async function connectTo(DATABASE_URL) {
  await closePool()
  overrideSettings({ DATABASE_URL })
  processState('settings', () => ({ values: {} })).until = 0
}

/** Gives a test file an empty installation, for what concerns all of it: settings, the last admin, the queue. */
export function withOwnDatabase() {
  const shared = settings().DATABASE_URL
  beforeAll(async () => {
    const name = `own_${randomUUID().slice(0, 8)}`
    const sql = postgres(shared, { max: 1 })
    await sql.unsafe(`create database ${name} template migrated`)
    await sql.end()
    await connectTo(shared.replace(/stoa$/, name))
  })
  afterAll(() => connectTo(shared))
}
