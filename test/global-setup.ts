import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import postgres from 'postgres'
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database'
import { closePool } from '@/db/pool'
import { overrideSettings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { migrateAll } from '@/lib/setup/migrate-all'

/** One real PostgreSQL for the whole run, in a folder that is thrown away. */
export default async function setUp() {
  const DATA_DIR = mkdtempSync(path.join(tmpdir(), 'stoa-test-'))
  const database = await openEmbeddedDatabase(DATA_DIR)
  overrideSettings({
    DATA_DIR,
    DATABASE_URL: database.url,
    STOA_SECRET: database.secret,
    LOG_LEVEL: 'silent',
  })
  await migrateAll(process.cwd(), modules)
  await closePool()
  const sql = postgres(database.url.replace(/stoa$/, 'postgres'), { max: 1 })
  await sql`create database migrated template stoa`
  await sql.end()
  return async () => {
    await database.close()
    rmSync(DATA_DIR, { recursive: true })
  }
}
