import { accountOperations } from './account-operations'

export * from './admin-merchants'
export * from './admin-platforms'
export * from './admin-roles'
export * from './admin-stores'
export * from './admin-users'

export const account = accountOperations('admin')
