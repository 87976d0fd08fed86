import { metrics, quickSearch } from '@/lib/modules/contracts'
import { customers } from './schema'
import { listCustomers } from './services/list-customers'

const label = 'customers.menu.customers'

export const providers = [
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
        path: `/customers?search=${encodeURIComponent(customer.email)}`,
      })),
  }),
]
