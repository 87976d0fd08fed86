export { chooseGateway, describePayment, offeredMethods } from './services/offered-methods'
export { savePaymentSettings } from './services/payment-settings'
