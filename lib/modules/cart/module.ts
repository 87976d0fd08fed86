import { afterShopperSignIn } from '@/lib/auth/after-sign-in'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { personalData } from '@/lib/modules/contracts'
import { adoptGuestCart } from './cart-session'
import { config, maxLines } from './config'
import { cartData } from './services/personal-data'
import { purgeOldCarts } from './services/purge-old-carts'

export default defineModule({
  code: 'cart',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'inventory'],
  config,
  platformSettings: [maxLines],
  providers: [afterShopperSignIn.provide(adoptGuestCart), personalData.provide(cartData)],
  jobs: [defineJob({ name: 'cart:purge', scope: 'store', schedule: '30 3 * * *', run: purgeOldCarts })],
})
