import { defineError } from '@/lib/kernel/errors'

export const addressNotFound = defineError('ADDRESS_NOT_FOUND', 404)
export const addressBookFull = defineError<{ maximum: number }>('ADDRESS_BOOK_FULL', 400)
export const customerNotFound = defineError('CUSTOMER_NOT_FOUND', 404)
export const noteNotFound = defineError('CUSTOMER_NOTE_NOT_FOUND', 404)
export const tooManyTags = defineError<{ maximum: number }>('TOO_MANY_TAGS', 400)
export const segmentNotFound = defineError('SEGMENT_NOT_FOUND', 404)
export const segmentNameTaken = defineError('SEGMENT_ALREADY_EXISTS', 409, 'name')
export const tooManySegments = defineError<{ maximum: number }>('TOO_MANY_SEGMENTS', 400)
export const guestHasAccount = defineError('GUEST_HAS_ACCOUNT', 400, 'email')
export const unknownGuest = defineError('NO_GUEST_ORDERS', 400, 'email')
export const accountAwaitsPassword = defineError('ACCOUNT_AWAITS_PASSWORD', 400, 'email')
