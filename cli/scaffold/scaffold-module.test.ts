import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { filesBelow, fingerprintOf } from '../prepare/source-files'

const NOT_SOURCE = [
  'node_modules',
  '.next',
  '.stoa',
  '.data',
  '.git',
  'public',
  'test-results',
  'package-lock.json',
]

test('a scaffolded module changes no existing file, passes the check, and passes its own test', {
  timeout: 600_000,
}, async () => {
  const root = mkdtempSync(`${tmpdir()}/stoa-scaffold-`)
  onTestFinished(() => rmSync(root, { recursive: true }))
  const entries = readdirSync('.').filter(
    (name) => !NOT_SOURCE.includes(name) && !/^\.env|tsbuildinfo$/.test(name),
  )
  for (const name of entries) cpSync(name, `${root}/${name}`, { recursive: true })
  symlinkSync(`${process.cwd()}/node_modules`, `${root}/node_modules`)
  const existing = entries
    .flatMap((name) => filesBelow(root, name))
    .filter((file) => !file.startsWith('lib/generated/'))
  const before = fingerprintOf(root, existing)
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1' }
  const stoa = (...args) =>
    promisify(execFile)(process.execPath, ['bin/stoa.js', ...args], { cwd: root, env })

  await stoa('module', 'new', 'gift-notes')

  expect(fingerprintOf(root, existing)).toBe(before)
  expect((await stoa('check')).stdout).toContain('✓ Translations')
  expect((await stoa('test', 'unit', 'gift-notes')).stdout).toMatch(/Tests +1 passed/)
  await expect(stoa('module', 'new', 'gift-notes')).rejects.toThrow('is in use')
  await expect(stoa('module', 'new', '../Up')).rejects.toThrow('cannot name a module')
})
