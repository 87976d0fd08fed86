import { Percent } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { personalData, sellerDetails } from '@/lib/modules/contracts'
import { config } from './config'
import { vatCheckData } from './services/personal-data'
import { getTaxSettings } from './services/tax-settings'

const item = { key: 'tax', path: '/tax', icon: Percent, group: 'settings', order: 24 } as const

export default defineModule({
  code: 'tax',
  version: '1.0.0',
  tier: 'optional',
  config,
  permissions: { store: { 'tax.manage': ['manager'] }, installation: ['tax.rates'] },
  menu: [
    { ...item, surface: 'store', permission: 'tax.manage' },
    { ...item, surface: 'admin', permission: 'tax.rates' },
  ],
  providers: [
    personalData.provide(vatCheckData),
    sellerDetails.provide(async (ctx) => ({ vatNumber: (await getTaxSettings(ctx)).vatNumber })),
  ],
})
