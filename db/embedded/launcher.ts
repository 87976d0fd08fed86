import { type ChildProcess, type StdioOptions, spawn, spawnSync } from 'node:child_process'
import { chmodSync, chownSync, closeSync, cpSync, existsSync, mkdirSync, openSync, renameSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { chosenBinaries, findBinaries } from './binaries'

interface Account {
  uid: number
  gid: number
}

export interface Launcher {
  /** Hands a file or folder to the account that PostgreSQL runs as. */
  give(file: string): void
  /** The path by which PostgreSQL reaches `folder`. */
  folder: string
  spawn(program: 'initdb' | 'postgres', args: string[], log: number): ChildProcess
}

function findAccount(name: string): Account | undefined {
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(spawnSync('id', [flag, name]).stdout?.toString()))
  return uid && gid ? { uid, gid } : undefined
}

/** PostgreSQL refuses to run as root. */
function unprivilegedAccount(): Account {
  if (!findAccount('postgres')) spawnSync('useradd', ['--system', '--user-group', 'postgres'])
  const account = findAccount('postgres')
  if (!account) {
    throw new SetupError('PostgreSQL cannot run as root: create a user named postgres, or set DATABASE_URL.')
  }
  return account
}

const canReach = (account: Account, file: string) =>
  spawnSync('test', ['-x', file], { ...account, cwd: '/' }).status === 0

/** A copy of the programs outside root's home folder, whose mode keeps every other account out. */
function publicCopy(native: string): string {
  const version = spawnSync(path.join(native, 'bin/postgres'), ['--version']).stdout.toString()
  const copy = `/var/cache/stoa-postgres-${/[\d.]+/.exec(version)?.[0]}`
  if (!existsSync(copy)) {
    const partial = `${copy}.${process.pid}`
    cpSync(native, partial, { recursive: true, verbatimSymlinks: true })
    spawnSync('chmod', ['-R', 'a+rX', partial])
    renameSync(partial, copy)
  }
  return copy
}

/** Prepares to run PostgreSQL's programs on `folder`, as another account when Stoa runs as root. */
export async function createLauncher(folder: string): Promise<Launcher> {
  const account = process.getuid?.() === 0 ? unprivilegedAccount() : undefined
  const give = (file: string) => account && chownSync(file, account.uid, account.gid)
  mkdirSync(folder, { recursive: true })
  chmodSync(folder, 0o700)
  give(folder)

  const chosen = chosenBinaries()
  const installed = chosen ?? (await findBinaries())
  const isReachable = !account || canReach(account, `${installed}/bin/postgres`)
  if (chosen && !isReachable) {
    throw new SetupError(
      `The user postgres cannot reach POSTGRES_HOME=${chosen}: install PostgreSQL in a folder that it can read.`,
    )
  }
  const native = isReachable ? installed : publicCopy(installed)
  // An inherited descriptor leads into the folder without passing its parents, so no mode has to change.
  const byDescriptor = account !== undefined && !canReach(account, folder)

  return {
    give,
    folder: byDescriptor ? '/proc/self/fd/3' : folder,
    spawn(program, args, log) {
      const inherited = byDescriptor ? [openSync(folder, 'r')] : []
      const stdio: StdioOptions = ['ignore', log, log, ...inherited]
      // Detached, so that Ctrl+C reaches Stoa alone, which stops the database last.
      const child = spawn(path.join(native, 'bin', program), args, {
        ...account,
        stdio,
        cwd: path.parse(folder).root,
        detached: true,
        env: { NODE_ENV: process.env.NODE_ENV, PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
      })
      inherited.forEach(closeSync)
      return child
    },
  }
}
