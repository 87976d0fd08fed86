import { Users } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { jobs } from './jobs'
import { providers } from './providers'
import { customerAccounts } from './services/customer-accounts'

export default defineModule({
  code: 'customers',
  version: '1.0.0',
  tier: 'core',
  permissions: {
    store: {
      'customers.view': ['manager', 'staff', 'support', 'marketing', 'viewer'],
      'customers.manage': ['manager', 'support', 'marketing'],
      'customers.export': ['manager', 'marketing'],
      'customers.privacy': ['manager'],
    },
  },
  menu: [
    {
      surface: 'store',
      group: 'sales',
      key: 'customers',
      path: '/customers',
      icon: Users,
      order: 20,
      permission: 'customers.view',
    },
  ],
  jobs,
  providers,
  ports: { customers: customerAccounts },
})
