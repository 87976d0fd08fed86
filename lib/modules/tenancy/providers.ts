import { metrics, quickSearch } from '@/lib/modules/contracts'
import { listMerchants } from './services/list-merchants'
import { listStores } from './services/list-stores'

const few = { skip: 0, limit: 5, sort: 'name' }

export const providers = [
  metrics.provide({
    surface: 'admin',
    permission: 'merchants.view',
    async find(ctx) {
      const { total } = await listMerchants(ctx, few)
      return [{ label: 'tenancy.menu.merchants', value: total, path: '/merchants', order: 10 }]
    },
  }),
  metrics.provide({
    surface: 'admin',
    permission: 'stores.view',
    async find(ctx) {
      const { total } = await listStores(ctx, few)
      return [{ label: 'tenancy.menu.stores', value: total, path: '/stores', order: 20 }]
    },
  }),
  quickSearch.provide({
    surface: 'admin',
    permission: 'merchants.view',
    find: async (ctx, search) =>
      (await listMerchants(ctx, { ...few, search })).merchants.map(({ id, name, owner_email }) => ({
        group: 'tenancy.menu.merchants',
        title: name,
        detail: owner_email,
        path: `/merchants/${id}`,
      })),
  }),
  quickSearch.provide({
    surface: 'admin',
    permission: 'stores.view',
    find: async (ctx, search) =>
      (await listStores(ctx, { ...few, search })).stores.map(({ id, name, store_code }) => ({
        group: 'tenancy.menu.stores',
        title: name,
        detail: store_code,
        path: `/stores/${id}`,
      })),
  }),
]
