import { Globe } from 'lucide'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { storeRemoval } from '@/lib/modules/contracts'
import { config } from './config'
import { findStoreIdOfDomain } from './services/find-store-of-domain'
import { releaseDomains } from './services/remove-domain'
import { expireClaims, queueDueChecks, scheduledCheck } from './services/run-schedule'
import { vercelSync } from './services/sync-with-vercel'

export default defineModule({
  code: 'domains',
  version: '1.0.0',
  tier: 'core',
  config,
  permissions: { store: { 'domains.view': ['manager', 'viewer'], 'domains.manage': [] } },
  menu: [
    {
      surface: 'store',
      group: 'settings',
      key: 'domains',
      path: '/domains',
      icon: Globe,
      order: 30,
      permission: 'domains.view',
    },
  ],
  jobs: [
    defineJob({
      name: 'domains:queue-checks',
      scope: 'installation',
      schedule: '* * * * *',
      run: queueDueChecks,
    }),
    defineJob({ name: 'domains:expire', scope: 'installation', schedule: '17 * * * *', run: expireClaims }),
    scheduledCheck,
    vercelSync,
  ],
  providers: [storeRemoval.provide(releaseDomains)],
  ports: { storeIdOfDomain: findStoreIdOfDomain },
})
