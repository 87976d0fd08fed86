import { defineModule } from '@/lib/kernel/module'
import { imageConfig } from './config'

export default defineModule({
  code: 'cms',
  version: '1.0.0',
  tier: 'core',
  config: imageConfig,
  permissions: { store: { 'media.manage': ['manager', 'staff', 'marketing'] } },
})
