import { FileUp, Rss } from 'lucide'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { personalData } from '@/lib/modules/contracts'
import { config } from './config'
import { pictureJob } from './services/fetch-pictures'
import { customerImports } from './services/forget-customer'
import { purgeImports, resumeWork, syncDueFeeds } from './services/imports-across-stores'
import { importJob } from './services/run-import'

const imports = {
  group: 'catalog',
  key: 'imports',
  path: '/imports',
  icon: FileUp,
  order: 40,
  permission: 'imports.view',
} as const

export default defineModule({
  code: 'marketplace',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'inventory'],
  config,
  permissions: {
    admin: { 'imports.view': ['platform_admin', 'platform_support'], 'imports.manage': ['platform_admin'] },
    store: {
      'imports.view': ['manager', 'staff', 'viewer'],
      'imports.manage': ['manager', 'staff'],
      'marketplace.manage': ['manager'],
    },
  },
  menu: [
    { ...imports, surface: 'store' },
    { ...imports, surface: 'admin' },
    {
      surface: 'store',
      group: 'catalog',
      key: 'marketplace',
      path: '/marketplace',
      icon: Rss,
      order: 45,
      permission: 'marketplace.manage',
    },
  ],
  providers: [personalData.provide(customerImports)],
  jobs: [
    importJob,
    pictureJob,
    defineJob({ name: 'marketplace:resume', scope: 'installation', schedule: '* * * * *', run: resumeWork }),
    defineJob({
      name: 'marketplace:sync',
      scope: 'installation',
      schedule: '*/15 * * * *',
      run: syncDueFeeds,
    }),
    defineJob({
      name: 'marketplace:purge',
      scope: 'installation',
      schedule: '40 3 * * *',
      run: purgeImports,
    }),
  ],
})
