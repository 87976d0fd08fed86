import { defineError } from '@/lib/kernel/errors'

export const favoriteNotFound = defineError('FAVORITE_NOT_FOUND', 404)
export const tooManyFavorites = defineError<{ maximum: number }>('TOO_MANY_FAVORITES', 400)
