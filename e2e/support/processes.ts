import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'

export const ADMIN = { ADMIN_EMAIL: 'admin@example.test', ADMIN_PASSWORD: 'admin password' }

export const scratchFolder = () => mkdtempSync(`${tmpdir()}/stoa-e2e-`)

/** Starts a program in a process group of its own, as a terminal would, and collects what it prints. */
export function launch(command, args, env = {}, options = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, FORCE_COLOR: undefined, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
    ...options,
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
      child.emit('output')
    })
  }
  let hasEnded = false
  const ended = once(child, 'close').then(([code]) => {
    hasEnded = true
    return { code, output }
  })

  return {
    ended,
    /** Resolves with all the output so far, once it matches. */
    async printed(pattern) {
      while (!pattern.test(output)) {
        if (hasEnded) throw new Error(`${command} ended without printing ${pattern}:\n${output}`)
        await Promise.race([once(child, 'output'), ended])
      }
      return output
    },
    /** SIGINT is Ctrl+C. */
    stop(signal = 'SIGINT') {
      if (!hasEnded) process.kill(-child.pid, signal)
      return ended
    },
  }
}

export const stoa = (args, env, options?) => launch(process.execPath, ['bin/stoa.js', ...args], env, options)

export const READY = /Stoa is ready[\s\S]*Admin/

export async function succeeds(running) {
  const { code, output } = await running.ended
  if (code !== 0) throw new Error(`Exit code ${code}:\n${output}`)
  return output
}
