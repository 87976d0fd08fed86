import { requireCustomer } from '@/lib/modules/customers'
import { id, listQuery } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { favoritesOf } from '../services/favorites'
import { favoriteList } from '../shapes'

export const listCustomerFavorites = operationsOf(
  'favorites',
  'store',
)({
  route: 'GET /customers/{id}/favorites',
  summary: 'A customer’s favourite products, newest first',
  permission: 'customers.view',
  input: listQuery().omit({ search: true }).extend({ id: id() }),
  output: favoriteList,
  handler: async (ctx, { id, ...page }) => favoritesOf(ctx, (await requireCustomer(ctx, id)).id, page),
})
