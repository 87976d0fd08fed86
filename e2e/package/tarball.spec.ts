import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { freePort } from '@/lib/http/ports'
import { test } from '../support/fixtures'
import { ADMIN, launch, READY, scratchFolder, succeeds } from '../support/processes'
import { wholeSale } from '../support/whole-sale'

test('from the tarball, installed in an empty folder, `npx stoa start` carries a whole sale', async ({
  person,
}) => {
  const folder = scratchFolder()
  const cwd = `${folder}/empty`
  // npm tells a script where its project is, which would send the inner npm back to this checkout.
  const env = {
    ...ADMIN,
    PORT: String(await freePort()),
    npm_config_local_prefix: undefined,
    SCARF_ANALYTICS: 'false',
  }
  let server = null
  try {
    await succeeds(launch('npm', ['pack', '--pack-destination', folder]))
    const [tarball] = readdirSync(folder)
    mkdirSync(cwd)
    await succeeds(
      launch('npm', ['install', '--prefix', cwd, '--prefer-offline', `${folder}/${tarball}`], env, { cwd }),
    )
    server = launch('npx', ['--no', 'stoa', 'start'], env, { cwd })
    await server.printed(READY)
    await wholeSale(`http://localhost:${env.PORT}`, person)
  } finally {
    await server?.stop()
    rmSync(folder, { recursive: true })
  }
})
