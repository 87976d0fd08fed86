import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import { installedChromium } from '@/cli/find-chromium'
import { freePort } from '@/lib/http/ports'
import { type Cleanups, machine, runBenchmark, scratchFolder } from './run-benchmark'
import { startStoa } from './start-stoa'
import { auditPage, FIGURES, type Figures, isMet } from './storefront-audit'

const { values: options } = parseArgs({
  options: {
    stores: { type: 'string', default: 'atelier,mosella,nord' },
    runs: { type: 'string', default: '3' },
    reports: { type: 'string' },
  },
})

async function pagesOf(store: string, port: number) {
  const ask = async (route: string) => {
    const response = await fetch(`http://127.0.0.1:${port}/api/v1/storefront${route}`, {
      headers: { 'x-store-code': store },
    })
    if (!response.ok) throw new Error(`The demo has no store "${store}".`)
    return response.json()
  }
  const [{ categories }, { products }] = await Promise.all([
    ask('/categories'),
    ask('/products?sort=created_at&limit=1'),
  ])
  return {
    home: '/',
    category: `/categories/${categories[0].slug}`,
    product: `/products/${products[0].slug}`,
  }
}

const row = (name: string, cells: string[]) =>
  `| ${[name.padEnd(16), ...cells.map((cell) => cell.padStart(14))].join(' | ')} |`

async function run(cleanups: Cleanups): Promise<void> {
  const runs = Number(options.runs)
  if (!Number.isInteger(runs) || runs < 1)
    throw new Error(`--runs must be a whole number from 1, not "${options.runs}".`)
  const executablePath = await installedChromium()
  if (!executablePath)
    throw new Error('No Chromium was found: install one, or set CHROMIUM_PATH to its program.')
  const [port, debuggingPort] = [
    (await startStoa(cleanups, { DATA_DIR: scratchFolder(cleanups), DEMO: 'true' })).port,
    await freePort(),
  ]
  const browser = await chromium.launch({
    executablePath,
    args: [
      `--remote-debugging-port=${debuggingPort}`,
      '--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND',
    ],
  })
  cleanups.push(() => browser.close())

  const misses: string[] = []
  console.log(
    `${row(
      'Page',
      FIGURES.map(({ name }) => name),
    )}\n${row(
      '---',
      FIGURES.map(() => '---:'),
    )}`,
  )
  for (const store of options.stores.split(',')) {
    for (const [kind, address] of Object.entries(await pagesOf(store, port))) {
      const url = `http://${store}.localhost:${port}${address}`
      // So that the page is in the server's cache. Lighthouse empties the browser's.
      const visitor = await browser.newPage()
      await visitor.goto(url)
      await visitor.close()

      const results: Figures[] = []
      for (let round = 1; round <= runs; round++) {
        const { figures, report } = await auditPage(url, debuggingPort)
        results.push(figures)
        if (!options.reports) continue
        mkdirSync(options.reports, { recursive: true })
        writeFileSync(path.join(options.reports, `${store}-${kind}-${round}.json`), JSON.stringify(report))
      }
      const cells = FIGURES.map((figure) => {
        const median =
          results.map((result) => result[figure.name]).sort((a, b) => a - b)[runs >> 1] ?? Number.NaN
        const shown = median.toFixed(figure.decimals)
        if (!isMet(figure.name, median, kind)) misses.push(`${store} ${kind}: ${figure.name} ${shown}`)
        return shown
      })
      console.log(row(`${store} ${kind}`, cells))
    }
  }
  console.log(`\nMedian of ${runs}. ${machine()}, Chromium ${browser.version()}`)
  if (misses.length > 0) throw new Error(`Targets missed:\n${misses.join('\n')}`)
}

await runBenchmark(run)
