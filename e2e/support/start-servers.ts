import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import postgres from 'postgres'
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database'
import { freePort } from '@/lib/http/ports'
import { startOpenIdServer } from '@/test/sign-in-providers'
import { startStripeStandIn } from '@/test/stripe/stand-in'
import { serveDnsZone } from './dns-zone'
import { ADMIN, launch, READY, scratchFolder, stoa, succeeds } from './processes'

// All browsers come from one address, which the default limits would soon stop.
const COMMON = { ...ADMIN, RATE_LIMIT_FACTOR: '100' }

/** As a newcomer runs it: the embedded database, and the demo. */
async function underStoaStart(cleanups) {
  const env = { ...COMMON, DATA_DIR: scratchFolder(), PORT: String(await freePort()) }
  const server = stoa(['start'], env)
  cleanups.push(
    () => rmSync(env.DATA_DIR, { recursive: true }),
    () => server.stop(),
  )
  await server.printed(READY)
  const [, demoPassword] = /demo account: (\S+)/.exec(await server.printed(/demo account: \S+/))
  return { env, demoPassword }
}

/** As a host runs it: Next alone, on a database whose user is no superuser, and no worker. */
async function underNextStart(cleanups) {
  const DATA_DIR = scratchFolder()
  const cluster = await openEmbeddedDatabase(DATA_DIR)
  cleanups.push(
    () => rmSync(DATA_DIR, { recursive: true }),
    () => cluster.close(),
  )
  const sql = postgres(cluster.url)
  await sql`create role hosted login createrole password 'hosted'`
  await sql`create database hosted owner hosted`
  await sql.end()

  const DATABASE_URL = `postgres://hosted:hosted@${new URL(cluster.url).host}/hosted`
  const env = {
    ...COMMON,
    DATA_DIR,
    DATABASE_URL,
    STOA_SECRET: randomBytes(32).toString('hex'),
    PORT: String(await freePort()),
  }
  await succeeds(stoa(['migrate'], env))
  const server = launch(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
    env,
  )
  cleanups.push(() => server.stop())
  await server.printed(/Ready/)
  return { env }
}

export default async function startServers() {
  const cleanups = []
  const cleanUp = async () => {
    for (const cleanup of cleanups.toReversed()) await cleanup()
  }
  try {
    await serveDnsZone(cleanups)
    const google = await startOpenIdServer()
    cleanups.push(google.close)
    const stripe = await startStripeStandIn()
    cleanups.push(stripe.close)
    for (const [name, value] of Object.entries(stripe.variables)) process.env[`STRIPE_${name}`] = value
    Object.assign(process.env, {
      // A test that needs Stoa to fetch something listens here.
      OUTBOUND_ALLOW_HOSTS: `127.0.0.1:${await freePort()}`,
      GOOGLE_ISSUER: google.issuer,
      GOOGLE_CLIENT_ID: 'stoa',
      GOOGLE_CLIENT_SECRET: 'hush',
    })
    process.env.STOA_TEST_SERVERS = JSON.stringify({
      'stoa start': await underStoaStart(cleanups),
      'next start': await underNextStart(cleanups),
    })
  } catch (error) {
    await cleanUp()
    throw error
  }
  return cleanUp
}
