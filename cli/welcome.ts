import { modules } from '@/lib/generated/modules'
import { systemContext } from '@/lib/kernel/context'
import { demoLogins, demoPassword } from '@/lib/setup/demo'
import { paint } from './progress'
import { ensureAdmin } from './set-up'

const row = (label: string, url: string, note = '') =>
  `  ${label.padEnd(10)} ${paint('cyan', note ? url.padEnd(42) : url)} ${note}`.trimEnd()

/** The addresses and logins, under a first line such as "Stoa is ready". */
export async function printWelcome(headline: string): Promise<void> {
  const ctx = systemContext(modules)
  const demo = await demoLogins(ctx)
  const admin = await ensureAdmin()
  const lines = [
    '',
    `  ${paint('bold', headline)}`,
    '',
    row('Platform', ctx.origin),
    row('API', `${ctx.origin}/docs`),
    row('Admin', `${ctx.origin}/admin`, admin.email),
    `  ${''.padEnd(10)} ${admin.hint}`,
    ...demo.flatMap(({ store, logins }) => [
      '',
      `  ${paint('bold', store)} ${paint('dim', '(demo)')}`,
      ...logins.map(({ role, url, email }) => row(role, url, email)),
    ]),
    ...(demo.length > 0 ? ['', `  Password of every demo account: ${paint('bold', demoPassword())}`] : []),
    '',
  ]
  console.log(lines.join('\n'))
}
