import type { PaymentGateway } from '@/lib/modules/contracts'
import { inGroupsOfFour } from './iban'
import { getPaymentSettings } from './services/payment-settings'

export const cash: PaymentGateway = {
  code: 'cash',
  messages: 'payments.methods.cash',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).cash.enabled,
  instructions: async () => [],
}

export const bankTransfer: PaymentGateway = {
  code: 'bank_transfer',
  messages: 'payments.methods.bank_transfer',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).bank_transfer.enabled,
  async instructions(ctx, order) {
    const { account_holder, iban, bic } = (await getPaymentSettings(ctx)).bank_transfer
    const fields = { account_holder, iban: iban && inGroupsOfFour(iban), bic, reference: order.number }
    return Object.entries(fields).filter((field): field is [string, string] => field[1] !== null)
  },
}
