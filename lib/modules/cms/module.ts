import { Images, Palette } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { sitemapSources } from '@/lib/modules/contracts'
import { publicFileMakers } from '@/lib/storage/public-files'
import { imageConfig } from './config'
import { pageMenu } from './pages/menu'
import { removeFilesJob } from './services/delete-image'
import { makeMissingSize } from './services/make-missing-size'
import { pageSitemap } from './services/page-navigation'
import { regenerateJob } from './services/regenerate-images'

const pictures = { key: 'images', path: '/images', icon: Images, order: 60 }

export default defineModule({
  code: 'cms',
  version: '1.0.0',
  tier: 'core',
  config: imageConfig,
  permissions: {
    store: {
      'media.manage': ['manager', 'staff', 'marketing'],
      'media.delete': ['manager'],
      'theme.manage': ['manager', 'marketing'],
      'pages.manage': ['manager', 'marketing'],
    },
    admin: { 'images.manage': ['platform_admin'], 'platform_pages.manage': ['platform_admin'] },
  },
  menu: [
    ...pageMenu,
    {
      surface: 'store',
      key: 'theme',
      path: '/theme',
      icon: Palette,
      group: 'catalog',
      order: 65,
      permission: 'theme.manage',
    },
    { ...pictures, surface: 'store', group: 'catalog', permission: 'media.manage' },
    { ...pictures, surface: 'admin', group: 'settings', permission: 'images.manage' },
  ],
  jobs: [regenerateJob, removeFilesJob],
  providers: [publicFileMakers.provide(makeMissingSize), sitemapSources.provide(pageSitemap)],
})
