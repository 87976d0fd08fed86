import { Wallet } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { paymentGateways, personalData, storeSetup } from '@/lib/modules/contracts'
import { platformFee, stripeConfig } from './config'
import { bankTransfer, cash } from './gateways'
import { savePaymentSettings } from './services/payment-settings'
import { stripeGateway } from './stripe/gateway'
import { stripeData } from './stripe/personal-data'
import { stripeWebhook } from './stripe/webhook'

export default defineModule({
  code: 'payments',
  version: '1.0.0',
  tier: 'core',
  permissions: { store: { 'payments.manage': [] } },
  menu: [
    {
      surface: 'store',
      group: 'settings',
      key: 'payments',
      path: '/payments',
      icon: Wallet,
      order: 20,
      permission: 'payments.manage',
    },
  ],
  config: stripeConfig,
  platformSettings: [platformFee],
  webhooks: [stripeWebhook],
  providers: [
    paymentGateways.provide(stripeGateway),
    paymentGateways.provide(cash),
    paymentGateways.provide(bankTransfer),
    personalData.provide(stripeData),
    storeSetup.provide(async (ctx) => {
      await savePaymentSettings(ctx, { cash: { enabled: true } })
    }),
  ],
})
