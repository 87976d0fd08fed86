import { FolderTree, Tag } from 'lucide'
import { timedChanges } from '@/lib/cache/timed-changes'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { providers } from './providers'
import { indexBacklog } from './search/backlog'
import { indexStockTurns } from './search/stocked'
import { nextPriceChange } from './services/next-price-change'

export default defineModule({
  code: 'catalog',
  version: '1.0.0',
  tier: 'optional',
  requires: ['inventory'],
  permissions: {
    admin: { 'products.view': ['platform_admin', 'platform_support'], 'products.manage': ['platform_admin'] },
    store: {
      'products.view': ['manager', 'staff', 'support', 'marketing', 'viewer'],
      'products.manage': ['manager', 'staff'],
    },
  },
  menu: [
    {
      surface: 'store',
      group: 'catalog',
      key: 'products',
      path: '/products',
      icon: Tag,
      order: 10,
      permission: 'products.view',
    },
    {
      surface: 'store',
      group: 'catalog',
      key: 'categories',
      path: '/categories',
      icon: FolderTree,
      order: 15,
      permission: 'products.view',
    },
  ],
  providers: [...providers, timedChanges.provide(nextPriceChange)],
  jobs: [
    defineJob({
      name: 'catalog:index-backlog',
      scope: 'installation',
      schedule: '* * * * *',
      run: indexBacklog,
    }),
    defineJob({
      name: 'catalog:index-stock',
      scope: 'installation',
      schedule: '* * * * *',
      run: indexStockTurns,
    }),
  ],
})
