import { defineError } from '@/lib/kernel/errors'

export const importNotFound = defineError('IMPORT_NOT_FOUND', 404)
export const importIsBusy = defineError('IMPORT_IS_RUNNING', 409)
export const importHasEnded = defineError('IMPORT_HAS_ENDED', 409)
export const importNeedsInput = defineError('IMPORT_NEEDS_INPUT', 409)
export const importFileGone = defineError('IMPORT_FILE_GONE', 409)
export const importKeptFailing = defineError('IMPORT_KEPT_FAILING', 500)
export const noFeedAddress = defineError('NO_FEED_ADDRESS', 400)
export const feedIsEmpty = defineError('FEED_IS_EMPTY', 422)
export const feedIsUnclear = defineError('FEED_IS_UNCLEAR', 422)
export const feedInOtherCurrency = defineError<{ currency: string }>('FEED_IN_OTHER_CURRENCY', 422)
export const feedNotFound = defineError('FEED_NOT_FOUND', 404)
