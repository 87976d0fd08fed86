import { defineError } from '@/lib/kernel/errors'

export const userNotFound = defineError('USER_NOT_FOUND', 404)
export const merchantNotFound = defineError<{ merchant_id: number }>('MERCHANT_NOT_FOUND', 404, 'merchant_id')
export const storeCodeTaken = defineError<{ name: string }>('STORE_ALREADY_EXISTS', 409, 'store_code')
export const subdomainTaken = defineError<{ name: string }>('STORE_ALREADY_EXISTS', 409, 'subdomain')
export const moduleNotFound = defineError<{ module: string }>('MODULE_NOT_FOUND', 404)
export const moduleAlwaysOn = defineError<{ module: string }>('MODULE_ALWAYS_ON', 400)
export const wrongPassword = defineError('WRONG_PASSWORD', 400, 'current_password')
