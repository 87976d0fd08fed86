import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import postgres from 'postgres'
import { SetupError } from '@/lib/config/read-variables'
import { openCluster } from './cluster'

export interface EmbeddedDatabase {
  url: string
  secret: string
  /** Refuses when another server already runs on this data. */
  claimForServer(): Promise<void>
  /** Stops PostgreSQL, unless another command still uses it. */
  close(): Promise<void>
}

// Advisory locks end with their process, which a pid file does not after kill -9.
const IN_USE_LOCK = 0x5704_0002
const SERVER_LOCK = 0x5704_0003

function keptSecret(file: string): string {
  if (!existsSync(file)) writeFileSync(file, randomBytes(32).toString('hex'), { mode: 0o600 })
  return readFileSync(file, 'utf8').trim()
}

function readSecrets(dataDir: string) {
  try {
    mkdirSync(dataDir, { recursive: true })
    return {
      secret: keptSecret(path.join(dataDir, 'secret')),
      password: keptSecret(path.join(dataDir, 'database-password')),
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new SetupError(
      `DATA_DIR=${dataDir} cannot be used (${code}): choose a folder that you can write to.`,
    )
  }
}

export async function openEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const { secret, password } = readSecrets(dataDir)
  const cluster = await openCluster(path.join(dataDir, 'postgres'), password)
  const address = `postgres://stoa:${password}@127.0.0.1:${cluster.port}`
  const sql = postgres(`${address}/postgres`, { max: 1, max_lifetime: null, onnotice: () => {} })
  await sql`select pg_advisory_lock_shared(${IN_USE_LOCK})`
  if ((await sql`select from pg_database where datname = 'stoa'`).count === 0) await sql`create database stoa`

  const tryLock = async (lock: number) => (await sql`select pg_try_advisory_lock(${lock}) as got`)[0]?.got
  return {
    url: `${address}/stoa`,
    secret,
    async claimForServer() {
      if (await tryLock(SERVER_LOCK)) return
      throw new SetupError(`Stoa is already running on ${dataDir}: stop it, or set another DATA_DIR.`)
    },
    async close() {
      const lastUser = await tryLock(IN_USE_LOCK).catch(() => true)
      await sql.end({ timeout: 1 })
      if (lastUser) await cluster.stop()
    },
  }
}
