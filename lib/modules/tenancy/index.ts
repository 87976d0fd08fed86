export { getStore } from './services/list-stores'

export { addStaff } from './services/add-staff'
export { createMerchant } from './services/create-merchant'
export { createStore } from './services/create-store'
export { createUser } from './services/create-user'

export { getMerchant } from './services/list-merchants'
export { setPrimaryDomain } from './services/set-primary-domain'
export { ownerIdOf } from './services/store-people'
