import { z } from 'zod'
import { signedInCustomer } from '@/lib/kernel/actors'
import { confirmation, id, listQuery } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { favoriteNotFound } from '../errors'
import * as service from '../services/favorites'
import { rememberWish } from '../services/guest-wish'
import { favoriteList, favoriteShape, heartShape } from '../shapes'

const operation = operationsOf('favorites', 'storefront')
const byProduct = z.object({ product_id: id() })

export const listFavorites = operation({
  route: 'GET /favorites',
  summary: 'The customer’s favourite products, newest first',
  permission: 'signed-in',
  input: listQuery().omit({ search: true }),
  output: favoriteList,
  handler: (ctx, page) => service.favoritesOf(ctx, signedInCustomer(ctx).id, page),
})

export const addFavorite = operation({
  route: 'POST /favorites',
  summary: 'Add a product to them. Adding it twice changes nothing',
  permission: 'signed-in',
  status: 201,
  input: byProduct,
  output: favoriteShape,
  handler: (ctx, { product_id }) => service.addFavorite(ctx, signedInCustomer(ctx).id, product_id),
})

export const removeFavorite = operation({
  route: 'DELETE /favorites/{product_id}',
  summary: 'Take a product out of them',
  permission: 'signed-in',
  input: byProduct,
  output: confirmation(),
  async handler(ctx, { product_id }) {
    if (!(await service.removeFavorite(ctx, signedInCustomer(ctx).id, product_id))) throw favoriteNotFound()
    return { message: 'Favourite removed' }
  },
})

export const getHeart = operation({
  route: 'GET /favorites/{product_id}',
  summary: 'Whether a product is one. For a guest it never is',
  permission: 'public',
  actsForCaller: true,
  input: byProduct,
  output: heartShape,
  async handler(ctx, { product_id }) {
    const { actor } = ctx
    if (actor.kind !== 'customer') return { product_id, is_favorite: false, is_signed_in: false }
    return {
      product_id,
      is_favorite: await service.isFavorite(ctx, actor.id, product_id),
      is_signed_in: true,
    }
  },
})

export const setHeart = operation({
  route: 'PUT /favorites/{product_id}',
  summary: 'Make a product one, or not. A guest’s wish waits in a cookie until they sign in',
  permission: 'public',
  actsForCaller: true,
  input: byProduct.extend({ is_favorite: z.boolean() }),
  output: heartShape,
  async handler(ctx, { product_id, is_favorite }, browser) {
    const { actor } = ctx
    if (actor.kind !== 'customer') {
      if (is_favorite) await rememberWish(ctx, product_id, browser)
      return { product_id, is_favorite: false, is_signed_in: false }
    }
    await (is_favorite ? service.addFavorite : service.removeFavorite)(ctx, actor.id, product_id)
    return { product_id, is_favorite, is_signed_in: true }
  },
})
