/** `logged`: no mail server was set up, so the log is as far as it went. */
export const MAIL_STATUSES = ['queued', 'retrying', 'sent', 'failed', 'logged'] as const

export type MailStatus = (typeof MAIL_STATUSES)[number]

/** The queue still has these to send. */
export const WAITING_STATUSES: MailStatus[] = ['queued', 'retrying']
