export { listAddresses, rememberAddress } from './services/addresses'
export { getCustomer } from './services/customer-accounts'
export { listCustomers } from './services/list-customers'
export { registerCustomer } from './services/register-customer'
