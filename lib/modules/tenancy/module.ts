import { resetMinutes } from '@/lib/auth/change-password'
import { defineModule } from '@/lib/kernel/module'
import { ADMIN_ACCESS } from '@/lib/kernel/permissions'
import { menu } from './menu'
import { providers } from './providers'
import { createFirstAdmin } from './services/create-first-admin'
import { findAnyStore, findPlatform, findStore, listOpenStores } from './services/find-tenants'
import { userAccounts } from './services/user-accounts'
import { invitationDays, merchantsOpenStores } from './settings'

export default defineModule({
  code: 'tenancy',
  version: '1.0.0',
  tier: 'core',
  permissions: {
    admin: {
      [ADMIN_ACCESS]: ['platform_admin', 'platform_support'],
      'merchants.view': ['platform_admin', 'platform_support'],
      'merchants.manage': ['platform_admin'],
      'stores.view': ['platform_admin', 'platform_support'],
      'stores.manage': ['platform_admin'],
      'platforms.view': ['platform_admin', 'platform_support'],
      'platforms.manage': ['platform_admin'],
      'users.view': ['platform_admin', 'platform_support'],
      'users.manage': ['platform_admin'],
      'store_roles.view': ['platform_admin', 'platform_support'],
      'store_roles.manage': ['platform_admin'],
    },
    installation: ['platforms.create', 'admins.manage'],
    store: {
      'settings.view': ['manager', 'viewer'],
      'settings.manage': ['manager'],
      'team.view': ['manager', 'viewer'],
      'team.manage': ['manager'],
      'roles.manage': [],
    },
  },
  menu,
  settings: [invitationDays, resetMinutes],
  platformSettings: [merchantsOpenStores],
  providers,
  ports: {
    tenants: { findStore, findAnyStore, findPlatform, listStores: listOpenStores },
    users: userAccounts,
    firstAdmin: createFirstAdmin,
  },
})
