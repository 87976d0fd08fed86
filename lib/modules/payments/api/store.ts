import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { getPaymentSettings, savePaymentSettings } from '../services/payment-settings'
import { settingsChanges, settingsShape } from '../shapes'

const operation = operationsOf('payments', 'store')

export const getPaymentMethods = operation({
  route: 'GET /payment-methods',
  summary: 'How shoppers may pay',
  permission: 'payments.manage',
  input: nothing(),
  output: settingsShape,
  handler: getPaymentSettings,
})

export const updatePaymentMethods = operation({
  route: 'PUT /payment-methods',
  summary: 'Switch and set up cash and bank transfer',
  permission: 'payments.manage',
  audit: 'payment_methods.updated',
  snapshot: getPaymentSettings,
  input: settingsChanges,
  output: settingsShape,
  handler: savePaymentSettings,
})
