import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { config, maxLines } from './config'
import { purgeOldCarts } from './services/purge-old-carts'

export default defineModule({
  code: 'cart',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'inventory'],
  config,
  platformSettings: [maxLines],
  jobs: [defineJob({ name: 'cart:purge', scope: 'store', schedule: '30 3 * * *', run: purgeOldCarts })],
})
