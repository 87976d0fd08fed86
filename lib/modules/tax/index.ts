export { checkVatNumber, type VatCheck } from './services/check-vat-number'
export { decideTax, type TaxDecision } from './services/decide-tax'
export { getTaxSettings } from './services/tax-settings'
