import { defineModule } from '@/lib/kernel/module'

export default defineModule({
  code: 'marketplace',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'inventory'],
})
