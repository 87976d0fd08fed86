import path from 'node:path'
import { migrate } from '@/db/migrate'
import { verifySecret } from '@/lib/auth/verify-secret'
import { migrateQueue } from '@/lib/jobs/worker'
import type { ModuleRegistry } from '@/lib/kernel/registry'

/** Brings the framework's, the modules' and the queue's tables up to date. `root` is the project's folder. */
export async function migrateAll(root: string, modules: ModuleRegistry): Promise<void> {
  await migrate([
    { owner: 'framework', folder: path.join(root, 'db/migrations') },
    ...modules.all.map(({ code }) => ({
      owner: code,
      folder: path.join(root, 'lib/modules', code, 'migrations'),
    })),
  ])
  await verifySecret()
  await migrateQueue()
}
