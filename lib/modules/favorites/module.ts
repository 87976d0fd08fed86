import { Heart } from 'lucide'
import { afterShopperSignIn } from '@/lib/auth/after-sign-in'
import { defineModule } from '@/lib/kernel/module'
import { accountLinks, personalData } from '@/lib/modules/contracts'
import { favoritesOf } from './services/favorites'
import { adoptWish } from './services/guest-wish'

export default defineModule({
  code: 'favorites',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog'],
  providers: [
    accountLinks.provide(async () => [
      { label: 'favorites.name', path: '/account/favorites', icon: Heart, order: 40 },
    ]),
    afterShopperSignIn.provide(adoptWish),
    // Erasing needs nothing here: the rows cascade from the customer.
    personalData.provide({
      async export(ctx, { customerId }) {
        if (!customerId) return {}
        const { favorites } = await favoritesOf(ctx, customerId)
        return {
          favorites: favorites.map(({ product_id, product_name, created_at }) => ({
            product_id,
            product_name,
            created_at,
          })),
        }
      },
    }),
  ],
})
