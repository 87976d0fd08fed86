import { Download } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { accountLinks, orderHooks, personalData, storeRemoval } from '@/lib/modules/contracts'
import { config, daysToDownload } from './config'
import { grantDownloads } from './services/deliver-files'
import { downloadData, sellsFiles } from './services/own-downloads'
import { removeFilesJob, removeStoreFiles } from './services/product-files'

const link = { label: 'downloads.shop.title', path: '/account/downloads', icon: Download, order: 30 }

export default defineModule({
  code: 'downloads',
  version: '1.0.0',
  tier: 'optional',
  requires: ['catalog', 'orders'],
  config,
  platformSettings: [daysToDownload],
  jobs: [removeFilesJob],
  providers: [
    orderHooks.provide({ paid: grantDownloads }),
    storeRemoval.provide(removeStoreFiles),
    personalData.provide(downloadData),
    accountLinks.provide(async (ctx) => ((await sellsFiles(ctx)) ? [link] : [])),
  ],
})
