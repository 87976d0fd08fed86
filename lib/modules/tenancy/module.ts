import { Blocks, Building2, Settings, Store } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { providers } from './providers'
import { createFirstAdmin } from './services/create-first-admin'
import { findPlatform, findStore, listOpenStores } from './services/find-tenants'
import { identifyUser } from './services/identify-user'

const admin = { surface: 'admin', group: 'tenants' } as const

export default defineModule({
  code: 'tenancy',
  version: '1.0.0',
  tier: 'core',
  permissions: {
    admin: {
      'merchants.view': ['platform_admin', 'platform_support'],
      'merchants.manage': ['platform_admin'],
      'stores.view': ['platform_admin', 'platform_support'],
      'stores.manage': ['platform_admin'],
      'platforms.view': ['platform_admin', 'platform_support'],
      'platforms.manage': ['platform_admin'],
    },
    store: { 'settings.view': ['manager', 'viewer'], 'settings.manage': ['manager'] },
  },
  menu: [
    {
      ...admin,
      key: 'merchants',
      path: '/merchants',
      icon: Building2,
      order: 10,
      permission: 'merchants.view',
    },
    { ...admin, key: 'stores', path: '/stores', icon: Store, order: 20, permission: 'stores.view' },
    { ...admin, key: 'platforms', path: '/platforms', icon: Blocks, order: 30, permission: 'platforms.view' },
    { surface: 'merchant', group: 'main', key: 'stores', path: '', icon: Store, order: 0 },
    {
      surface: 'store',
      group: 'settings',
      key: 'settings',
      path: '/settings',
      icon: Settings,
      order: 10,
      permission: 'settings.view',
    },
  ],
  providers,
  ports: {
    tenants: { findStore, findPlatform, listStores: listOpenStores },
    users: identifyUser,
    firstAdmin: createFirstAdmin,
  },
})
