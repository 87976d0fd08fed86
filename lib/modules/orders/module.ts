import { Inbox } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { jobs } from './jobs'
import { providers } from './providers'

const item = { key: 'orders', path: '/orders', icon: Inbox, order: 10, permission: 'orders.view' }

export default defineModule({
  code: 'orders',
  version: '1.0.0',
  tier: 'optional',
  requires: ['inventory', 'customers'],
  permissions: {
    admin: { 'orders.view': ['platform_admin', 'platform_support'] },
    store: {
      'orders.view': ['manager', 'staff', 'support', 'viewer'],
      'orders.manage': ['manager', 'staff', 'support'],
      'orders.refund': ['manager'],
    },
  },
  menu: [
    { ...item, surface: 'store', group: 'sales' },
    { ...item, surface: 'admin', group: 'sales' },
  ],
  jobs,
  providers,
})
