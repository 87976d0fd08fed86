import { defineError } from '@/lib/kernel/errors'

type Named = { domain: string }

export const domainNotFound = defineError<{ domain_id: number }>('DOMAIN_NOT_FOUND', 404)
export const domainTaken = defineError<Named>('DOMAIN_ALREADY_EXISTS', 409, 'domain')
export const domainAlreadyAdded = defineError<Named>('DOMAIN_ALREADY_ADDED', 409, 'domain')
export const tooManyDomains = defineError<{ limit: number }>('TOO_MANY_DOMAINS', 400)
export const domainNotVerified = defineError<Named>('DOMAIN_NOT_VERIFIED', 400)
export const domainNotReachable = defineError<Named>('DOMAIN_NOT_REACHABLE', 400)
