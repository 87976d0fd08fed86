import { once } from 'node:events'
import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { SetupError } from '@/lib/config/read-variables'
import { freePort } from '@/lib/http/ports'
import { createLauncher, type Launcher } from './launcher'

export interface Cluster {
  port: number
  /** False when it was running already: beside another command, or left by one that was killed. */
  startedHere: boolean
  stop(): Promise<void>
}

const START_TIMEOUT_MS = 120_000

function isPostgres(pid: number): boolean {
  try {
    // After a crash or a reboot the number may belong to a zombie, or to some other program.
    if (process.platform === 'linux') return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('postgres')
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

function runningServer(data: string) {
  try {
    const lines = readFileSync(path.join(data, 'postmaster.pid'), 'utf8').split('\n')
    const server = { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() }
    return isPostgres(server.pid) ? server : undefined
  } catch {
    return undefined
  }
}

async function initialise(launcher: Launcher, folder: string, password: string, log: number) {
  // Made under another name, so that a start killed half way leaves no broken cluster.
  rmSync(path.join(folder, 'new'), { recursive: true, force: true })
  const passwordFile = path.join(folder, 'new-password')
  writeFileSync(passwordFile, password, { mode: 0o600 })
  launcher.give(passwordFile)
  const options = [
    `--pgdata=${launcher.folder}/new`,
    `--pwfile=${launcher.folder}/new-password`,
    '--username=stoa',
    '--auth=scram-sha-256',
    // Unicode rules whatever the environment: under locale C, search drops every non-ASCII letter.
    '--encoding=UTF8',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ]
  const [code] = await once(launcher.spawn('initdb', options, log), 'exit')
  rmSync(passwordFile)
  if (code === 0) renameSync(path.join(folder, 'new'), path.join(folder, 'data'))
  return code === 0
}

async function launch(launcher: Launcher, data: string, log: number): Promise<boolean> {
  const options = ['-D', `${launcher.folder}/data`, '-p', String(await freePort())]
  const local = ['-c', 'listen_addresses=127.0.0.1', '-c', 'unix_socket_directories=', '-c', 'jit=off']
  const child = launcher.spawn('postgres', [...options, ...local], log)
  child.unref()
  const deadline = Date.now() + START_TIMEOUT_MS
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    if (runningServer(data)?.status === 'ready') return true
    await sleep(20)
  }
  return false
}

async function start(folder: string, password: string): Promise<void> {
  const data = path.join(folder, 'data')
  const launcher = await createLauncher(folder)
  const logFile = path.join(folder, 'postgres.log')
  const log = openSync(logFile, 'w')
  try {
    if (existsSync(data) || (await initialise(launcher, folder, password, log))) {
      // The workers of a killed server take a moment to notice and let go of its shared memory.
      for (let attempt = 0; attempt < 5 && !runningServer(data); attempt++) {
        forgetDeadServer(data)
        if (await launch(launcher, data, log)) return
        await sleep(500)
      }
    }
  } finally {
    closeSync(log)
  }
  const cause =
    readFileSync(logFile, 'utf8')
      .match(/(FATAL|error).*/g)
      ?.at(-1) ?? 'it gave no reason'
  throw new SetupError(`The embedded PostgreSQL did not start (${cause}): see ${logFile}.`)
}

/** Replaces only the process number: the rest lets PostgreSQL check that the old workers are gone. */
function forgetDeadServer(data: string): void {
  const file = path.join(data, 'postmaster.pid')
  if (!existsSync(file)) return
  const [, ...rest] = readFileSync(file, 'utf8').split('\n')
  // PostgreSQL treats a lock file that names its own parent as stale.
  writeFileSync(file, [process.pid, ...rest].join('\n'))
}

/** Starts the PostgreSQL cluster in `folder`, creating it if need be, or finds it running. */
export async function openCluster(folder: string, password: string): Promise<Cluster> {
  const data = path.join(folder, 'data')
  const deadline = Date.now() + START_TIMEOUT_MS
  while (runningServer(data) && runningServer(data)?.status !== 'ready' && Date.now() < deadline)
    await sleep(50)

  const startedHere = !runningServer(data)
  if (startedHere) await start(folder, password)
  const server = runningServer(data)
  if (!server) throw new SetupError(`The embedded PostgreSQL stopped at once: see ${folder}/postgres.log.`)

  return {
    port: server.port,
    startedHere,
    async stop() {
      if (isPostgres(server.pid)) process.kill(server.pid, 'SIGINT')
      while (isPostgres(server.pid)) await sleep(20)
    },
  }
}
