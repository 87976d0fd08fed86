import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { freePort } from '@/lib/http/ports'
import type { Cleanups } from './run-benchmark'

/** Runs `stoa start` on a free port of this machine, and answers once it serves. */
export async function startStoa(cleanups: Cleanups, variables: Record<string, string>) {
  const port = await freePort()
  const env = { ...process.env, DATABASE_URL: '', MAIN_DOMAIN: 'localhost', PORT: String(port), ...variables }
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
  return { port, pid: server.pid }
}
