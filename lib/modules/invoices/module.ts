import { ReceiptText } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { accountLinks, orderHooks, personalData, sellerDetails } from '@/lib/modules/contracts'
import { describeSeller } from './services/invoice-settings'
import { issueCreditNote, issueInvoice } from './services/issue-invoice'
import { invoiceData } from './services/own-invoices'

export default defineModule({
  code: 'invoices',
  version: '1.0.0',
  tier: 'optional',
  requires: ['orders', 'tax'],
  permissions: {
    store: { 'invoices.view': ['manager', 'staff', 'support', 'viewer'], 'invoices.manage': ['manager'] },
  },
  menu: [
    {
      surface: 'store',
      group: 'sales',
      key: 'invoices',
      path: '/invoices',
      icon: ReceiptText,
      order: 15,
      permission: 'invoices.view',
    },
  ],
  providers: [
    orderHooks.provide({ paid: issueInvoice, refunded: issueCreditNote }),
    sellerDetails.provide(describeSeller),
    personalData.provide(invoiceData),
    accountLinks.provide(async () => [
      { label: 'invoices.menu.invoices', path: '/account/invoices', icon: ReceiptText, order: 20 },
    ]),
  ],
})
