import { defineError } from '@/lib/kernel/errors'

export const addressNotFound = defineError('ADDRESS_NOT_FOUND', 404)
export const addressBookFull = defineError<{ maximum: number }>('ADDRESS_BOOK_FULL', 400)
