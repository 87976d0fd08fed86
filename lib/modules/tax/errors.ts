import { defineError } from '@/lib/kernel/errors'

export const rateNotFound = defineError('TAX_RATE_NOT_FOUND', 404)
