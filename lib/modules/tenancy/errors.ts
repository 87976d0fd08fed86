import { defineError } from '@/lib/kernel/errors'

export const platformCodeTaken = defineError<{ name: string }>('PLATFORM_ALREADY_EXISTS', 409, 'code')
export const platformDomainTaken = defineError<{ name: string }>('PLATFORM_ALREADY_EXISTS', 409, 'domain')
export const platformInUse = defineError('PLATFORM_IN_USE', 400)
export const moduleNotFound = defineError<{ module: string }>('MODULE_NOT_FOUND', 404)
export const moduleAlwaysOn = defineError<{ module: string }>('MODULE_ALWAYS_ON', 400)
export const beyondOwnPlatforms = defineError('BEYOND_OWN_PLATFORMS', 403)

export const merchantNotFound = defineError<{ merchant_id: number }>('MERCHANT_NOT_FOUND', 404, 'merchant_id')
export const merchantNotActive = defineError('MERCHANT_NOT_ACTIVE', 403)
export const merchantHasStores = defineError<{ store_count: number }>('MERCHANT_HAS_STORES', 400)

export const storeCodeTaken = defineError<{ name: string }>('STORE_ALREADY_EXISTS', 409, 'store_code')
export const subdomainTaken = defineError<{ name: string }>('STORE_ALREADY_EXISTS', 409, 'subdomain')
export const storeNotActive = defineError('STORE_NOT_ACTIVE', 403)
export const operatorOpensStores = defineError('OPERATOR_OPENS_STORES', 403)

export const userNotFound = defineError('USER_NOT_FOUND', 404)
export const usernameTaken = defineError('USERNAME_TAKEN', 409, 'username')
export const cannotModifySelf = defineError('CANNOT_MODIFY_SELF', 400)
export const adminStatusRefused = defineError('USER_STATUS_CHANGE_FAILED', 400)
export const superAdminRequired = defineError('SUPER_ADMIN_REQUIRED', 403)
export const lastSuperAdmin = defineError('LAST_SUPER_ADMIN', 400)

export const roleNotFound = defineError('ROLE_NOT_FOUND', 404)
export const roleNameTaken = defineError('ROLE_ALREADY_EXISTS', 409, 'name')
export const presetRoleFixed = defineError('ROLE_IS_PRESET', 400)
export const roleInUse = defineError('ROLE_IN_USE', 400)
export const beyondOwnPermissions = defineError<{ permissions: string[]; names: string }>(
  'BEYOND_OWN_PERMISSIONS',
  403,
)
export const ownerIsFixed = defineError('CANNOT_MODIFY_OWNER', 400)
export const alreadyInTeam = defineError('ALREADY_IN_TEAM', 409, 'email')
export const alreadyInvited = defineError('ALREADY_INVITED', 409, 'email')
export const invitationNotFound = defineError('INVITATION_NOT_FOUND', 404)
export const invitationExpired = defineError('INVITATION_EXPIRED', 400)
