import { Truck } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { storeSetup } from '@/lib/modules/contracts'
import { addFreePickup } from './services/add-methods'

export default defineModule({
  code: 'shipping',
  version: '1.0.0',
  tier: 'optional',
  permissions: { store: { 'shipping.manage': ['manager'] } },
  menu: [
    {
      surface: 'store',
      group: 'settings',
      key: 'shipping',
      path: '/shipping',
      icon: Truck,
      order: 22,
      permission: 'shipping.manage',
    },
  ],
  providers: [storeSetup.provide(addFreePickup)],
})
