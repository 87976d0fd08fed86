import { defineModule } from '@/lib/kernel/module'
import { checkoutPath } from '@/lib/modules/contracts'

export default defineModule({
  code: 'checkout',
  version: '1.0.0',
  tier: 'optional',
  requires: ['cart', 'catalog', 'inventory', 'orders', 'customers', 'tax', 'shipping', 'promotions'],
  providers: [checkoutPath.provide('/checkout')],
})
