import { defineError } from '@/lib/kernel/errors'

export const zoneNotFound = defineError('SHIPPING_ZONE_NOT_FOUND', 404, 'zone_id')
export const methodNotFound = defineError('SHIPPING_METHOD_NOT_FOUND', 404)
