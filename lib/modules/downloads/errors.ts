import { defineError } from '@/lib/kernel/errors'

export const fileNotFound = defineError('FILE_NOT_FOUND', 404)
export const linkExpired = defineError('DOWNLOAD_LINK_EXPIRED', 410)
export const tooManyFiles = defineError<{ maximum: number }>('TOO_MANY_FILES', 400)
export const nothingToDownload = defineError('NOTHING_TO_DOWNLOAD', 400)
