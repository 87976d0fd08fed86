import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { parseArgs } from 'node:util'
import postgres from 'postgres'
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database'
import { type Case, catalogCases, type Reply } from './catalog-cases'
import { loadCatalog } from './catalog-data'
import { type Cleanups, machine, runBenchmark, scratchFolder } from './run-benchmark'
import type { BenchShop } from './serve-api'

const WARM_UP = 5

function readOptions() {
  const { values } = parseArgs({
    options: {
      products: { type: 'string', default: '200000' },
      requests: { type: 'string', default: '100' },
    },
  })
  const whole = (name: keyof typeof values, least: number) => {
    if (Number.isInteger(Number(values[name])) && Number(values[name]) >= least) return Number(values[name])
    throw new Error(`--${name} must be a whole number of at least ${least}, not "${values[name]}".`)
  }
  return { products: whole('products', 10_000), requests: whole('requests', 5) }
}

function whenReady(server: ChildProcess): Promise<BenchShop> {
  return new Promise((resolve, reject) => {
    server.once('message', (shop) => resolve(shop as BenchShop))
    server.once('exit', (code) => reject(new Error(`The server ended with code ${code}.`)))
  })
}

/** One client, one request at a time, timed until the whole reply has arrived. */
async function measure(shop: BenchShop, { name, next, fewer }: Case, requests: number): Promise<string> {
  const times: number[] = []
  for (let round = -WARM_UP; round < (fewer ? requests / 5 : requests); round++) {
    const [address, isRight] = next()
    const headers: Record<string, string> = address.startsWith('/store/')
      ? { authorization: `Bearer ${shop.token}` }
      : { 'x-store-code': shop.code }
    const start = performance.now()
    const response = await fetch(`${shop.api}${address}`, { headers })
    const body = await response.text()
    if (round >= 0) times.push(performance.now() - start)
    if (!response.ok || !isRight(JSON.parse(body) as Reply))
      throw new Error(`Wrong reply to ${address}: ${response.status} ${body.slice(0, 300)}`)
  }
  times.sort((a, b) => a - b)
  const percentile = (share: number) => times[Math.ceil(times.length * share) - 1]?.toFixed(1) ?? ''
  return row(name, percentile(0.5), percentile(0.95))
}

const row = (name: string, ...figures: string[]) =>
  `| ${[name.padEnd(32), ...figures.map((figure) => figure.padStart(8))].join(' | ')} |`

async function run(cleanups: Cleanups): Promise<void> {
  const { products, requests } = readOptions()
  const DATA_DIR = scratchFolder(cleanups)
  const database = await openEmbeddedDatabase(DATA_DIR)
  cleanups.push(database.close)

  const server = fork(path.join(import.meta.dirname, 'serve-api.ts'), {
    env: {
      ...process.env,
      DATA_DIR,
      DATABASE_URL: database.url,
      STOA_SECRET: database.secret,
      NODE_ENV: 'production',
      LOG_LEVEL: 'error',
      RATE_LIMIT_FACTOR: '1000',
    },
  })
  cleanups.push(() => server.kill() && once(server, 'exit'))
  const shop = await whenReady(server)

  const sql = postgres(database.url, { max: 1, onnotice: () => {} })
  cleanups.push(() => sql.end({ timeout: 1 }))
  const start = performance.now()
  await loadCatalog(sql, shop.storeId, products)
  console.log(
    `${products} products loaded and indexed in ${Math.round((performance.now() - start) / 1000)} s`,
  )

  console.log(`\n${row('Request', 'p50 (ms)', 'p95 (ms)')}\n${row('---', '---:', '---:')}`)
  for (const kind of catalogCases(products)) console.log(await measure(shop, kind, requests))
  console.log(`\n${machine()}`)
}

await runBenchmark(run)
