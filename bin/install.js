import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean, dev?: boolean }>} */
const lockedPackages = (file) => JSON.parse(readFileSync(file, 'utf8')).packages

/** Whether npm's record of what it installed covers the lock file. @param {string} root */
function isInstalled(root) {
  const [wanted, record] = [
    path.join(root, 'package-lock.json'),
    path.join(root, 'node_modules/.package-lock.json'),
  ]
  if (!existsSync(record)) return false
  if (statSync(record).mtimeMs >= statSync(wanted).mtimeMs) return true
  const installed = lockedPackages(record)
  return Object.entries(lockedPackages(wanted)).every(
    ([name, { version, optional }]) => name === '' || optional || installed[name]?.version === version,
  )
}

/** In a checkout, installs the dependencies if they are missing or the lock file moved on. @param {string} root */
export function installIfNeeded(root) {
  const installedAsPackage = root.split(path.sep).includes('node_modules')
  if (installedAsPackage || !existsSync(path.join(root, 'package-lock.json')) || isInstalled(root)) return
  console.error('  … Installing dependencies (about a minute)')
  const { status } = spawnSync('npm', ['ci', '--include=dev', '--loglevel=error'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  })
  if (status !== 0) {
    console.error('The dependencies could not be installed: fix what npm reports above, then try again.')
    process.exit(1)
  }
}
