import { defineError } from '@/lib/kernel/errors'

export const pageNotFound = defineError('CONTENT_PAGE_NOT_FOUND', 404)
export const slugTaken = defineError<{ title: string }>('CONTENT_PAGE_ALREADY_EXISTS', 409, 'slug')
export const tooManyPages = defineError<{ limit: number }>('TOO_MANY_CONTENT_PAGES', 400)
export const pageIsDefault = defineError('CONTENT_PAGE_IS_DEFAULT', 400)
export const pageHasNoDefault = defineError('CONTENT_PAGE_HAS_NO_DEFAULT', 400)
