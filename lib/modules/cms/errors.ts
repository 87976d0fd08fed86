import { defineError } from '@/lib/kernel/errors'

export const unsupportedImage = defineError<{ accepted: string }>('UNSUPPORTED_IMAGE', 415, 'file')
export const damagedImage = defineError('DAMAGED_IMAGE', 415, 'file')
export const tooManyPixels = defineError<{ limit_megapixels: number }>('IMAGE_TOO_LARGE', 413, 'file')

export const imageTooSlow = defineError<{ limit_seconds: number }>('IMAGE_TOO_SLOW', 413, 'file')
export const mediaNotFound = defineError('MEDIA_NOT_FOUND', 404)

export const themeChanged = defineError('THEME_CHANGED', 409)
