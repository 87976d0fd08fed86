import { defineModule } from '@/lib/kernel/module'
import { orderHooks, storeRemoval } from '@/lib/modules/contracts'
import { config, daysToDownload } from './config'
import { grantDownloads } from './services/deliver-files'
import { removeFilesJob, removeStoreFiles } from './services/product-files'

export default defineModule({
  code: 'downloads',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'orders'],
  config,
  platformSettings: [daysToDownload],
  jobs: [removeFilesJob],
  providers: [orderHooks.provide({ paid: grantDownloads }), storeRemoval.provide(removeStoreFiles)],
})
