import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { describeTaxSettings, saveTaxSettings } from '../services/tax-settings'
import { settingsChanges, settingsShape } from '../shapes'
import { rateOperations } from './rate-operations'

const operation = operationsOf('tax', 'store')

export const { listTaxRates, setTaxRate, deleteTaxRate } = rateOperations('store')

export const getTaxSettings = operation({
  route: 'GET /tax',
  summary: 'How the store charges VAT',
  permission: 'tax.manage',
  input: nothing(),
  output: settingsShape,
  handler: describeTaxSettings,
})

export const updateTaxSettings = operation({
  route: 'PUT /tax',
  summary: 'Change how the store charges VAT',
  permission: 'tax.manage',
  audit: 'tax_settings.updated',
  snapshot: describeTaxSettings,
  input: settingsChanges,
  output: settingsShape,
  handler: saveTaxSettings,
})
