import { TicketPercent } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { checkoutAdjustments, orderHooks, personalData } from '@/lib/modules/contracts'
import { applyVoucher, releaseVoucher } from './services/apply-voucher'
import { voucherData } from './services/personal-data'

export default defineModule({
  code: 'promotions',
  version: '1.0.0',
  tier: 'optional',
  requires: ['cart', 'catalog'],
  permissions: {
    store: {
      'vouchers.view': ['manager', 'marketing', 'support', 'viewer'],
      'vouchers.manage': ['manager', 'marketing'],
    },
  },
  menu: [
    {
      surface: 'store',
      group: 'sales',
      key: 'vouchers',
      path: '/vouchers',
      icon: TicketPercent,
      order: 30,
      permission: 'vouchers.view',
    },
  ],
  providers: [
    checkoutAdjustments.provide(applyVoucher),
    orderHooks.provide({ cancelled: releaseVoucher }),
    personalData.provide(voucherData),
  ],
})
