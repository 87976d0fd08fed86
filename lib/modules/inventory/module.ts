import { Warehouse } from 'lucide'
import { defineModule } from '@/lib/kernel/module'

import { lowStockJob } from './jobs'

export default defineModule({
  code: 'inventory',
  version: '1.0.0',
  tier: 'optional',
  permissions: {
    store: {
      'inventory.view': ['manager', 'staff', 'support', 'viewer'],
      'inventory.manage': ['manager', 'staff'],
    },
    admin: {
      'inventory.view': ['platform_admin', 'platform_support'],
      'inventory.manage': ['platform_admin'],
    },
  },
  jobs: [lowStockJob],
  menu: [
    {
      surface: 'admin',
      group: 'catalog',
      key: 'inventory',
      path: '/inventory',
      icon: Warehouse,
      order: 20,
      permission: 'inventory.view',
    },
    {
      surface: 'store',
      group: 'catalog',
      key: 'inventory',
      path: '/inventory',
      icon: Warehouse,
      order: 20,
      permission: 'inventory.view',
    },
  ],
})
