import { Inbox } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { providers } from './providers'

export default defineModule({
  code: 'orders',
  version: '1.0.0',
  tier: 'optional',
  requires: ['inventory', 'customers'],
  permissions: {
    store: {
      'orders.view': ['manager', 'staff', 'support', 'viewer'],
      'orders.manage': ['manager', 'staff', 'support'],
    },
  },
  menu: [
    {
      surface: 'store',
      group: 'sales',
      key: 'orders',
      path: '/orders',
      icon: Inbox,
      order: 10,
      permission: 'orders.view',
    },
  ],
  providers,
})
