import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, loadavg, tmpdir } from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import { installedChromium } from '@/cli/find-chromium'
import { freePort } from '@/lib/http/ports'
import { auditPage, FIGURES, type Figures, isMet } from './storefront-audit'

const { values: options } = parseArgs({
  options: {
    stores: { type: 'string', default: 'atelier,mosella,nord' },
    runs: { type: 'string', default: '3' },
    reports: { type: 'string' },
  },
})

type Cleanups = (() => unknown)[]

/** Stoa as a newcomer starts it, with the demo, in a folder of its own. */
async function startDemo(cleanups: Cleanups): Promise<number> {
  const [DATA_DIR, port] = [mkdtempSync(path.join(tmpdir(), 'stoa-bench-')), await freePort()]
  cleanups.push(() => rmSync(DATA_DIR, { recursive: true }))
  const env = { ...process.env, DATA_DIR, PORT: String(port), DATABASE_URL: '', MAIN_DOMAIN: 'localhost' }
  const server = spawn(process.execPath, ['bin/stoa.js', 'start'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  cleanups.push(() => server.kill() && once(server, 'exit'))
  let output = ''
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      output += chunk
      if (output.includes('Stoa is ready')) resolve(undefined)
    })
    server.once('exit', () => reject(new Error(`Stoa did not start:\n${output}`)))
  })
  return port
}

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
  const [port, debuggingPort] = [await startDemo(cleanups), await freePort()]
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
  console.log(
    `\nMedian of ${runs}. ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, Chromium ${browser.version()}`,
  )
  if (misses.length > 0) throw new Error(`Targets missed:\n${misses.join('\n')}`)
}

const cleanups: Cleanups = []
try {
  await Promise.race([run(cleanups), once(process, 'SIGINT'), once(process, 'SIGTERM')])
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
for (const cleanup of cleanups.toReversed()) await cleanup()
process.exit()
