import { existsSync, readFileSync, rmSync } from 'node:fs'
import { freePort } from '@/lib/http/ports'
import { apiOf, test as base, expect } from './support/fixtures'
import { launch, scratchFolder, stoa, succeeds } from './support/processes'

const test = base.extend({
  /** An installation of its own, which is stopped and removed afterwards. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const folder = scratchFolder()
    const env = { DATA_DIR: `${folder}/data`, PORT: String(await freePort()), DEMO: 'false' }
    const started = []
    const pidFile = `${env.DATA_DIR}/postgres/data/postmaster.pid`
    async function start(changes = {}) {
      const server = launch('npm', ['start'], { ...env, ...changes })
      started.push(server)
      return { ...server, output: await server.printed(/Stoa is ready[\s\S]*[Pp]assword/) }
    }
    await use({ env, start, pidFile })
    for (const server of started) await server.stop()
    rmSync(folder, { recursive: true })
  },
})

const passwordIn = (output) => /[Pp]assword: (\w{4}-\S+)/.exec(output)?.[1]

const signIn = ({ PORT }, password) => apiOf(PORT, 'admin').signIn('admin@example.com', password)

const NEW_MERCHANT = { name: 'Kept', owner_email: 'kept@example.test', contact_email: 'kept@example.test' }

test('the admin’s password is shown once, Ctrl+C stops everything, and the data is kept', async ({
  home,
}) => {
  const first = await home.start()
  const password = passwordIn(first.output)
  await (await signIn(home.env, password)).post('/merchants', NEW_MERCHANT)

  await first.stop()
  expect(existsSync(home.pidFile)).toBe(false)
  await freePort(Number(home.env.PORT))

  const second = await home.start({ DEMO: '' })
  expect(second.output).not.toMatch(new RegExp(`${password}|Building|demo`))
  expect((await (await signIn(home.env, password)).get('/merchants')).merchants).toMatchObject([
    { name: 'Kept' },
  ])
})

test('it starts again after a kill -9 of itself, and of PostgreSQL too', async ({ home }) => {
  const first = await home.start()
  const admin = await signIn(home.env, passwordIn(first.output))
  await admin.post('/merchants', NEW_MERCHANT)
  await first.stop('SIGKILL')

  const second = await home.start()
  expect((await admin.get('/merchants')).total).toBe(1)
  await second.stop('SIGKILL')
  process.kill(Number.parseInt(readFileSync(home.pidFile, 'utf8'), 10), 'SIGKILL')

  const third = await home.start()
  expect((await admin.get('/merchants')).total).toBe(1)
  await third.stop()
  expect(existsSync(home.pidFile)).toBe(false)
})

test('with a domain of its own there is no demo, and commands work beside the running server', async ({
  home,
}) => {
  const { output } = await home.start({ DEMO: '', MAIN_DOMAIN: 'shops.example.test' })
  expect(output).toContain('https://shops.example.test/admin')

  const password = passwordIn(
    await succeeds(stoa(['users', 'reset-password', 'admin@example.com'], home.env)),
  )
  expect((await (await signIn(home.env, password)).get('/stores')).total).toBe(0)
})

test('what stops a start is said in one line that names the fix', async ({ server, home }) => {
  async function refusal(changes) {
    const { code, output } = await stoa(['start'], { ...home.env, ...changes }).ended
    expect(code).toBe(1)
    return output.replace(/^ +[…✓].*\n/gm, '')
  }
  const nowhere = {
    DATABASE_URL: `postgres://127.0.0.1:${await freePort()}/stoa`,
    STOA_SECRET: 'x'.repeat(32),
  }

  expect(await refusal({ PORT: server.port })).toBe(
    `Port ${server.port} is in use: stop the program that holds it, or set PORT to another one.\n`,
  )
  expect(await refusal({ CART_KEEP_DAYS: 'many' })).toBe(
    'CART_KEEP_DAYS="many" cannot be used: set it to a whole number from 1 to 365.\n',
  )
  expect(await refusal({ DATA_DIR: server.env.DATA_DIR })).toMatch(
    /^Stoa is already running on .*set another DATA_DIR\.\n$/,
  )
  expect(await refusal({ DATA_DIR: 'package.json' })).toMatch(/^DATA_DIR=.* cannot be used .*\n$/)
  expect(await refusal({ POSTGRES_HOME: 'docs' })).toMatch(/^POSTGRES_HOME=docs has no bin\/postgres .*\n$/)
  expect(await refusal(nowhere)).toMatch(/^DATABASE_URL cannot be used \(.*ECONNREFUSED.*\n$/)
  await succeeds(stoa(['migrate'], home.env))
  expect(await refusal({ STOA_SECRET: 'y'.repeat(32) })).toMatch(/^STOA_SECRET is not the one .*\n$/)
  expect((await fetch(`http://127.0.0.1:${server.port}/health`)).status).toBe(200)
})
