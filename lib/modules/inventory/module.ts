import { Warehouse } from 'lucide'
import { defineModule } from '@/lib/kernel/module'

export default defineModule({
  code: 'inventory',
  version: '1.0.0',
  tier: 'optional',
  permissions: {
    store: {
      'inventory.view': ['manager', 'staff', 'support', 'viewer'],
      'inventory.manage': ['manager', 'staff'],
    },
  },
  menu: [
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
