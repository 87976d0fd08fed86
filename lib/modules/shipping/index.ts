export { addDelivery } from './services/add-methods'
export { type ShippingOption, shippingOptions } from './services/shipping-options'
