import { type EmbeddedDatabase, openEmbeddedDatabase } from '@/db/embedded/embedded-database'
import { closePool, pool } from '@/db/pool'
import { SetupError } from '@/lib/config/read-variables'
import { overrideSettings, settings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { migrateAll } from '@/lib/setup/migrate-all'
import type { Project } from './project'
import { onShutdown } from './shutdown'

const OLDEST_POSTGRES = 150_000

async function checkConnection(): Promise<void> {
  const [server] = await pool()`select current_setting('server_version_num')::int as version`.catch(
    (error) => {
      const cause = error.message || error.code
      throw new SetupError(
        `DATABASE_URL cannot be used (${cause}): check it, or unset it for the embedded database.`,
      )
    },
  )
  if (server?.version < OLDEST_POSTGRES) {
    throw new SetupError('DATABASE_URL names a PostgreSQL older than 15: upgrade that server.')
  }
}

/** Reaches the database, starting the embedded one if none is named. Answers that one. */
export async function connectDatabase(): Promise<EmbeddedDatabase | undefined> {
  const { DATABASE_URL, DATA_DIR, STOA_SECRET } = settings()
  const embedded = DATABASE_URL ? undefined : await openEmbeddedDatabase(DATA_DIR)
  if (embedded) {
    onShutdown(embedded.close)
    overrideSettings({ DATABASE_URL: embedded.url, STOA_SECRET: STOA_SECRET ?? embedded.secret })
  }
  onShutdown(closePool)
  await checkConnection()
  return embedded
}

/** For commands that just need a database that is up to date. */
export async function openDatabase(project: Project): Promise<void> {
  await connectDatabase()
  await migrateAll(project.root, modules)
}
