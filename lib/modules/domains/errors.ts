import { defineError } from '@/lib/kernel/errors'

export const domainTaken = defineError<{ domain: string }>('DOMAIN_ALREADY_EXISTS', 409, 'domain')
