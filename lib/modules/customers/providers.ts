import { FileLock, House, MapPin, ShieldCheck, UserRound } from 'lucide'
import { accountLinks, metrics, personalData, quickSearch } from '@/lib/modules/contracts'
import { customers } from './schema'
import { listCustomers } from './services/list-customers'
import { accountData } from './services/personal-data'

const label = 'customers.menu.customers'

export const providers = [
  personalData.provide(accountData),
  accountLinks.provide(async () => [
    { label: 'customers.account.overview.title', path: '/account', icon: House, order: 0 },
    { label: 'customers.account.addresses.title', path: '/account/addresses', icon: MapPin, order: 60 },
    { label: 'customers.account.profile.title', path: '/account/profile', icon: UserRound, order: 70 },
    { label: 'account.security', path: '/account/security', icon: ShieldCheck, order: 80 },
    { label: 'customers.account.privacy.title', path: '/account/privacy', icon: FileLock, order: 90 },
  ]),
  metrics.provide({
    surface: 'store',
    permission: 'customers.view',
    find: async (ctx) => [{ label, value: await ctx.db.$count(customers), path: '/customers', order: 40 }],
  }),
  quickSearch.provide({
    surface: 'store',
    permission: 'customers.view',
    find: async (ctx, search) =>
      (await listCustomers(ctx, { search, skip: 0, limit: 5, sort: 'name' })).customers.map((customer) => ({
        group: label,
        title: `${customer.first_name} ${customer.last_name}`,
        detail: customer.email,
        path: `/customers/${customer.id}`,
      })),
  }),
]
