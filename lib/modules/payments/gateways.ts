import type { PaymentGateway, PaymentInstructions } from '@/lib/modules/contracts'
import { inGroupsOfFour } from './iban'
import { getPaymentSettings } from './services/payment-settings'

export const cash: PaymentGateway = {
  code: 'cash',
  messages: 'payments.methods.cash',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).cash.enabled,
  terms: async () => ({ instructions: [] }),
}

/** EPC069-12, version 002 in UTF-8: one field to a line, in euros alone, and 331 bytes at most. */
function epcCode(instructions: PaymentInstructions, amount: number, currency: string): string | undefined {
  const { bic = '', account_holder = '', iban = '', reference = '' } = Object.fromEntries(instructions)
  const fields = [
    'BCD',
    '002',
    '1',
    'SCT',
    bic,
    account_holder,
    iban.replaceAll(' ', ''),
    `EUR${(amount / 100).toFixed(2)}`,
    '',
    '',
    reference,
  ]
  const text = fields.map((field) => field.replace(/\s+/g, ' ')).join('\n')
  return currency === 'EUR' && amount < 1e11 && Buffer.byteLength(text) <= 331 ? text : undefined
}

export const bankTransfer: PaymentGateway = {
  code: 'bank_transfer',
  messages: 'payments.methods.bank_transfer',
  isOffered: async (ctx) => (await getPaymentSettings(ctx)).bank_transfer.enabled,
  async terms(ctx, order) {
    const { account_holder, iban, bic, days_to_pay } = (await getPaymentSettings(ctx)).bank_transfer
    const fields = { account_holder, iban: iban && inGroupsOfFour(iban), bic, reference: order.number }
    return {
      instructions: Object.entries(fields).filter((field): field is [string, string] => field[1] !== null),
      minutesToPay: days_to_pay * 24 * 60,
    }
  },
  qrCode: epcCode,
  takesProof: true,
}
