import type { Context } from '@/lib/kernel/context'
import { type Metric, metrics, quickSearch, type SearchHit } from '@/lib/modules/contracts'
import { listMerchants, merchantTotals } from './services/list-merchants'
import { listStores, storeTotals } from './services/list-stores'
import { listUsers, userStats } from './services/list-users'

const few = { skip: 0, limit: 5, sort: 'name' }

/** A list of the admin area gives the home page its size, and the command palette its rows. */
function ofList(
  name: string,
  order: Metric['order'],
  size: (ctx: Context) => Promise<number>,
  search: (ctx: Context, text: string) => Promise<(Pick<SearchHit, 'title' | 'detail'> & { id: number })[]>,
) {
  const [label, path] = [`tenancy.menu.${name}`, `/${name}`]
  const where = { surface: 'admin', permission: `${name}.view` } as const
  return [
    metrics.provide({
      ...where,
      find: async (ctx: Context) => [{ label, value: await size(ctx), path, order }],
    }),
    quickSearch.provide({
      ...where,
      find: async (ctx: Context, text: string) =>
        (await search(ctx, text)).map(({ id, ...hit }) => ({ ...hit, group: label, path: `${path}/${id}` })),
    }),
  ]
}

export const providers = [
  ...ofList(
    'merchants',
    10,
    async (ctx) => (await merchantTotals(ctx)).total,
    async (ctx, search) =>
      (await listMerchants(ctx, { ...few, search })).merchants.map(({ id, name, owner_email }) => ({
        id,
        title: name,
        detail: owner_email,
      })),
  ),
  ...ofList(
    'stores',
    20,
    async (ctx) => (await storeTotals(ctx)).total,
    async (ctx, search) =>
      (await listStores(ctx, { ...few, search })).stores.map(({ id, name, store_code }) => ({
        id,
        title: name,
        detail: store_code,
      })),
  ),
  ...ofList(
    'users',
    30,
    async (ctx) => (await userStats(ctx)).total_users,
    async (ctx, search) =>
      (await listUsers(ctx, { ...few, search })).users.map(({ id, name, email }) => ({
        id,
        title: name,
        detail: email,
      })),
  ),
]
