import { rateOperations } from './rate-operations'

export const { listTaxRates, setTaxRate, deleteTaxRate } = rateOperations('admin')
