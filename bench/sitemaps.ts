import postgres from 'postgres'
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database'
import { loadCatalog } from './catalog-data'
import { ADMIN, openStore } from './open-store'
import { machine, runBenchmark, scratchFolder } from './run-benchmark'
import { startStoa } from './start-stoa'

const PRODUCTS = 200_000

await runBenchmark(async (cleanups) => {
  const DATA_DIR = scratchFolder(cleanups)
  const database = await openEmbeddedDatabase(DATA_DIR)
  cleanups.push(database.close)
  const variables = { ...ADMIN, DATA_DIR, DATABASE_URL: database.url, STOA_SECRET: database.secret }
  const origin = `http://127.0.0.1:${(await startStoa(cleanups, variables)).port}`
  const sql = postgres(database.url, { max: 1, onnotice: () => {} })
  cleanups.push(() => sql.end({ timeout: 1 }))
  await loadCatalog(sql, await openStore(origin), PRODUCTS)

  /** Each address is asked for once, so none comes from the page cache. */
  async function timed(path: string) {
    const start = performance.now()
    const response = await fetch(`${origin}/storefront/bench${path}`)
    const body = await response.text()
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`)
    const paths = [...body.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url = '']) => new URL(url).pathname)
    return {
      ms: Math.round(performance.now() - start),
      megabytes: (Buffer.byteLength(body) / 1e6).toFixed(1),
      paths,
    }
  }

  // The first request loads the route's code.
  await timed('/sitemaps/home-1.xml')
  const index = await timed('/sitemap.xml')
  const files = []
  for (const path of index.paths.filter((path) => path.includes('/products-'))) files.push(await timed(path))
  const times = files.map(({ ms }) => ms).sort((a, b) => a - b)
  console.log(`The index: ${index.ms} ms`)
  console.log(
    `${files.length} files of products: ${times[times.length >> 1]} ms median, ${times.at(-1)} ms at most`,
  )
  console.log(`The first has ${files[0]?.paths.length} addresses in ${files[0]?.megabytes} MB`)
  console.log(
    `All have ${new Set(files.flatMap(({ paths }) => paths)).size} different addresses\n\n${machine()}`,
  )
})
