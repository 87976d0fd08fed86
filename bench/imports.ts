import { openAsBlob, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { KINDS, sku } from './catalog-data'
import { writeShopifyFile } from './import-file'
import { ADMIN, adminApi, openStore } from './open-store'
import { machine, runBenchmark, scratchFolder } from './run-benchmark'
import { startStoa } from './start-stoa'

const { values } = parseArgs({ options: { rows: { type: 'string', default: '10000,50000,200000' } } })

/** Linux only. */
const residentMb = (pid?: number) =>
  Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024

await runBenchmark(async (cleanups) => {
  const folder = scratchFolder(cleanups)
  const variables = {
    ...ADMIN,
    DATA_DIR: scratchFolder(cleanups),
    DEMO: 'false',
    LOG_LEVEL: 'error',
    RATE_LIMIT_FACTOR: '1000',
  }
  const { port, pid } = await startStoa(cleanups, variables)
  const origin = `http://127.0.0.1:${port}`
  const admin = await adminApi(origin)

  async function shopList(code: string, query: string) {
    const response = await fetch(`${origin}/api/v1/storefront/products?limit=24&${query}`, {
      headers: { 'x-store-code': code },
    })
    if (!response.ok) throw new Error(`The shop answered ${response.status}.`)
    return response.json()
  }

  /** From the upload's first byte to the import's end, while a shopper searches that same shop. */
  async function measure(code: string, storeId: number, file: string) {
    const form = new FormData()
    form.set('file', await openAsBlob(file), 'products.csv')
    const [start, waits] = [performance.now(), [] as number[]]
    let peak = 0
    const sampler = setInterval(() => {
      peak = Math.max(peak, residentMb(pid))
    }, 50)
    let found = await admin(`/imports?store_id=${storeId}`, form)
    while (found.status === 'queued' || found.status === 'running') {
      const asked = performance.now()
      await shopList(code, `search=${KINDS[waits.length % KINDS.length]}`)
      waits.push(performance.now() - asked)
      await setTimeout(500)
      ;[found] = (await admin(`/imports?store_id=${storeId}&limit=1`)).imports
    }
    clearInterval(sampler)
    return { found, peak, seconds: (performance.now() - start) / 1000, waits: waits.sort((a, b) => a - b) }
  }

  await openStore(origin)
  await shopList('bench', '')
  const idle = residentMb(pid)
  console.log(
    '| Rows | File | Seconds | Products/s | Extra memory (MB) | Search p95 (ms) | Slowest (ms) |\n| --- | --- | ---: | ---: | ---: | ---: | ---: |',
  )
  for (const rows of values.rows.split(',').map(Number)) {
    const [code, file] = [`bench-${rows}`, `${folder}/${rows}.csv`]
    const storeId = await openStore(origin, code)
    await writeShopifyFile(file, rows)
    for (const outcome of ['created', 'unchanged']) {
      const { found, peak, seconds, waits } = await measure(code, storeId, file)
      const [all, last] = [await shopList(code, 'in_stock=true'), await shopList(code, `search=${sku(rows)}`)]
      const isRight =
        found[outcome] === rows &&
        all.total === rows &&
        last.products[0]?.available_inventory === 1 + (rows % 7)
      if (!isRight) throw new Error(`Wrong result: ${JSON.stringify(found)}`)
      const figures = [rows / seconds, peak - idle, waits[Math.ceil(waits.length * 0.95) - 1], waits.at(-1)]
      console.log(
        `| ${[rows, outcome === 'created' ? 'new' : 'again', seconds.toFixed(1), ...figures.map((figure) => figure?.toFixed(0))].join(' | ')} |`,
      )
    }
  }
  console.log(`\nIdle server: ${idle.toFixed(0)} MB. ${machine()}`)
})
