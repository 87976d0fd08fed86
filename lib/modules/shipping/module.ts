import { defineModule } from '@/lib/kernel/module'
import { storeSetup } from '@/lib/modules/contracts'
import { addFreePickup } from './services/add-methods'

export default defineModule({
  code: 'shipping',
  version: '1.0.0',
  tier: 'optional',
  providers: [storeSetup.provide(addFreePickup)],
})
