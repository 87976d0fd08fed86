export { getCustomer } from './services/identify-customer'
export { listCustomers } from './services/list-customers'
export { registerCustomer } from './services/register-customer'
