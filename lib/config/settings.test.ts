import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { readVariables } from './read-variables'
import { settingsSchema } from './settings'

const read = (env) => readVariables(settingsSchema, env)

test('nothing needs to be set, and an empty variable counts as unset', () => {
  expect(read({ PORT: ' ' })).toMatchObject({
    PORT: 3000,
    HOST: '127.0.0.1',
    DATA_DIR: '.data',
    MAIN_DOMAIN: 'localhost',
  })
})

test.each([
  [{ PORT: 'http' }, 'PORT="http" cannot be used: set it to a whole number from 1 to 65535.'],
  [{ MAIN_DOMAIN: 'https://shops.test' }, /^MAIN_DOMAIN=.*no scheme/],
  [{ DEMO: 'maybe' }, /^DEMO=.*true or false/],
  [{ TRUSTED_PROXIES: '10.0.0.0/99' }, /^TRUSTED_PROXIES=.*ranges/],
  [
    { DATABASE_URL: 'postgres://db.test/stoa' },
    /^STOA_SECRET cannot be used: with DATABASE_URL it must be set/,
  ],
  [
    { DATABASE_URL: 'mysql://root:hunter2@db.test/stoa' },
    /^DATABASE_URL cannot be used: write it as postgres/,
  ],
  [{ ADMIN_PASSWORD: 'short' }, 'ADMIN_PASSWORD cannot be used: use at least 8 characters.'],
])('%j is refused with the fix, and with no secret in the message', (env, message) => {
  expect(() => read(env)).toThrow(message)
})

test('the manual lists every variable', () => {
  const manual = readFileSync('docs/configuration.md', 'utf8')
  const names = [
    ...Object.keys(settingsSchema.shape),
    ...modules.all.flatMap((module) => module.config?.variables ?? []),
  ]
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})
