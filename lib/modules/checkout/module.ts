import { defineModule } from '@/lib/kernel/module'
import { checkoutPath, personalData } from '@/lib/modules/contracts'
import { checkoutData } from './services/personal-data'

export default defineModule({
  code: 'checkout',
  version: '1.0.0',
  tier: 'optional',
  requires: ['cart', 'catalog', 'inventory', 'orders', 'customers', 'tax', 'shipping', 'promotions'],
  providers: [checkoutPath.provide('/checkout'), personalData.provide(checkoutData)],
})
