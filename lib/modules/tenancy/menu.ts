import { Blocks, Building2, CircleUser, KeyRound, Settings, ShieldCheck, Store, UserCog, Users } from 'lucide'
import type { MenuItem } from '@/lib/kernel/module'

const business = { surface: 'admin', group: 'tenants' } as const
const people = { surface: 'admin', group: 'people' } as const
const portal = { surface: 'merchant', group: 'main' } as const
const store = { surface: 'store', group: 'settings' } as const

export const menu: MenuItem[] = [
  {
    ...business,
    key: 'merchants',
    path: '/merchants',
    icon: Building2,
    order: 10,
    permission: 'merchants.view',
  },
  { ...business, key: 'stores', path: '/stores', icon: Store, order: 20, permission: 'stores.view' },
  {
    ...business,
    key: 'platforms',
    path: '/platforms',
    icon: Blocks,
    order: 30,
    permission: 'platforms.view',
    fixed: true,
  },
  { ...people, key: 'users', path: '/users', icon: Users, order: 10, permission: 'users.view' },
  {
    ...people,
    key: 'admin_roles',
    path: '/admin-roles',
    icon: ShieldCheck,
    order: 20,
    permission: 'admins.manage',
  },
  {
    ...people,
    key: 'store_roles',
    path: '/store-roles',
    icon: KeyRound,
    order: 30,
    permission: 'store_roles.view',
  },
  { ...portal, key: 'stores', path: '', icon: Store, order: 0 },
  { ...portal, key: 'business', path: '/business', icon: Building2, order: 10 },
  { ...portal, key: 'account', path: '/account', icon: CircleUser, order: 20, fixed: true },
  { ...store, key: 'settings', path: '/settings', icon: Settings, order: 10, permission: 'settings.view' },
  { ...store, key: 'team', path: '/team', icon: UserCog, order: 40, permission: 'team.view' },
  { ...store, key: 'roles', path: '/roles', icon: KeyRound, order: 50, permission: 'team.view' },
]
