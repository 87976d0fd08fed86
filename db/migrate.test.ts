import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { expect, onTestFinished, test } from 'vitest'
import { unique } from '@/test/factories'
import { migrate } from './migrate'
import { pool } from './pool'

/** A module's migrations folder, whose files a test can replace. */
function source() {
  const folder = mkdtempSync(`${tmpdir()}/stoa-migrations-`)
  const owner = unique('owner').replace('-', '_')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(`${folder}/meta`)
  return {
    owner,
    run(...statements) {
      const entries = statements.map((_, index) => ({ tag: `step_${index}` }))
      for (const [index, text] of statements.entries()) writeFileSync(`${folder}/step_${index}.sql`, text)
      writeFileSync(`${folder}/meta/_journal.json`, JSON.stringify({ entries }))
      return migrate([{ owner, folder }])
    },
  }
}

test('instances that migrate at the same moment apply each migration once', async () => {
  const { owner, run } = source()
  const counts = await Promise.all([1, 2, 3].map(() => run(`create table ${owner} (id int)`)))
  expect(counts.toSorted()).toEqual([0, 0, 1])
})

test('a failing migration leaves nothing of itself or of those before it', async () => {
  const { owner, run } = source()
  await expect(run(`create table ${owner} (id int)`, 'select 1 / 0')).rejects.toThrow('division by zero')
  expect((await pool()`select to_regclass(${owner}) as found`)[0].found).toBeNull()
})

test('older code refuses a newer database, and an edited migration is refused', async () => {
  const { run } = source()
  await run('select 1', 'select 2')
  await expect(run('select 1')).rejects.toThrow('The database is newer than this code')
  await expect(run('select 1', 'select 3')).rejects.toThrow('changed after it was applied')
})
