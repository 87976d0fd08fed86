import { generatePassword } from '@/lib/auth/passwords'
import { settings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { systemContext } from '@/lib/kernel/context'
import { demoStoreIds, recordDemoStores, seedDemo } from '@/lib/setup/demo'
import { migrateAll } from '@/lib/setup/migrate-all'
import { connectDatabase } from './open-database'
import { step } from './progress'
import type { Project } from './project'

async function settleDemo(embedded: boolean): Promise<void> {
  const ctx = systemContext(modules)
  const { DEMO, MAIN_DOMAIN } = settings()
  const ids = await demoStoreIds(ctx)
  if (ids?.length) return
  const firstStart = ids === undefined
  if (DEMO ?? (firstStart && embedded && MAIN_DOMAIN === 'localhost')) {
    await step('Creating the demo stores', () => seedDemo(ctx))
  } else if (firstStart) {
    await recordDemoStores(ctx, [])
  }
}

/** Everything that the database needs before it can serve. */
export async function setUpDatabase(project: Project, { forServer }: { forServer: boolean }): Promise<void> {
  const embedded = await step(
    settings().DATABASE_URL ? 'Connecting to PostgreSQL' : 'Starting PostgreSQL',
    connectDatabase,
  )
  if (forServer) await embedded?.claimForServer()
  await step('Migrating the database', () => migrateAll(project.root, modules))
  await settleDemo(embedded !== undefined)
}

export interface AdminLogin {
  email: string
  /** What to say about the password. */
  hint: string
}

/** Call it just before printing: a generated password is shown once, and a later failure would lose it. */
export async function ensureAdmin(): Promise<AdminLogin> {
  const { ADMIN_EMAIL = 'admin@example.com', ADMIN_PASSWORD } = settings()
  const password = ADMIN_PASSWORD ?? generatePassword()
  const { email, created } = await modules.ports.firstAdmin(systemContext(modules), {
    email: ADMIN_EMAIL,
    password,
  })
  if (!created) return { email, hint: `Lost the password? Run: stoa users reset-password ${email}` }
  return {
    email,
    hint: ADMIN_PASSWORD ? 'Password: as in ADMIN_PASSWORD' : `Password: ${password}  (shown only now)`,
  }
}
