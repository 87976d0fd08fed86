export { hasStripe } from './config'
export { chooseGateway, describePayment, findGateway, offeredMethods } from './services/offered-methods'
export { savePaymentSettings } from './services/payment-settings'
