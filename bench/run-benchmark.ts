import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, loadavg, tmpdir } from 'node:os'
import path from 'node:path'

export type Cleanups = (() => unknown)[]

export function scratchFolder(cleanups: Cleanups): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'stoa-bench-'))
  cleanups.push(() => rmSync(folder, { recursive: true }))
  return folder
}

export const machine = () =>
  `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`

/** Runs a benchmark, clears up after it even on Ctrl+C, and ends the process. */
export async function runBenchmark(run: (cleanups: Cleanups) => Promise<void>): Promise<never> {
  const cleanups: Cleanups = []
  try {
    await Promise.race([run(cleanups), once(process, 'SIGINT'), once(process, 'SIGTERM')])
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    process.exitCode = 1
  }
  for (const cleanup of cleanups.toReversed()) await cleanup()
  process.exit()
}
