export { currentTaxRates } from './services/current-tax-rates'
