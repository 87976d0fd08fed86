import type { PaymentGateway } from '@/lib/modules/contracts'
import { inGroupsOfFour } from './iban'
import { getPaymentSettings } from './services/payment-settings'

export const cash: PaymentGateway = {
  code: 'cash',
  messages: 'payments.methods.cash',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).cash.enabled,
  instructions: async () => ({}),
}

export const bankTransfer: PaymentGateway = {
  code: 'bank_transfer',
  messages: 'payments.methods.bank_transfer',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).bank_transfer.enabled,
  async instructions(ctx, order) {
    const { account_holder, iban, bic } = (await getPaymentSettings(ctx)).bank_transfer
    return {
      account_holder: account_holder ?? '',
      iban: inGroupsOfFour(iban ?? ''),
      ...(bic && { bic }),
      reference: order.number,
    }
  },
}
