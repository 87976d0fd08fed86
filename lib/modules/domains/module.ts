import { defineModule } from '@/lib/kernel/module'
import { findStoreIdOfDomain } from './services/find-store-of-domain'

export default defineModule({
  code: 'domains',
  version: '1.0.0',
  tier: 'core',
  ports: { storeIdOfDomain: findStoreIdOfDomain },
})
