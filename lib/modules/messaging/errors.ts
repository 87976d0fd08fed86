import { defineError } from '@/lib/kernel/errors'

export const emailLogNotFound = defineError<{ email_log_id: number }>('EMAIL_LOG_NOT_FOUND', 404)
export const noMailServer = defineError('NO_MAIL_SERVER', 400)
export const mailStillWaiting = defineError('EMAIL_STILL_WAITING', 409)
export const notificationNotFound = defineError<{ notification_id: number }>('NOTIFICATION_NOT_FOUND', 404)
