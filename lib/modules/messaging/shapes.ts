import { z } from 'zod'
import { id, language, listQuery, pageFields, sortBy, time } from '@/lib/operations/fields'
import { MAIL_STATUSES } from './mail-statuses'

const mailServer = z.enum(['none', 'set_up', 'malformed'])

/** All that a write answers, and so all that reaches the audit log: it has neither text nor link. */
export const emailLogShape = z.object({
  id: id(),
  email: z.string().describe('The recipient'),
  subject: z.string(),
  sender_name: z.string(),
  template: z.string(),
  language: language(),
  status: z.enum(MAIL_STATUSES).describe('`logged`: not sent, as no mail server was set up'),
  attempts: z.int(),
  error: z.string().nullable(),
  last_attempt_at: time().nullable(),
  sent_at: time().nullable(),
  created_at: time(),
})

export const emailLogDetailShape = emailLogShape.extend({
  reply_to: z.string().nullable(),
  text: z.string(),
  html: z.string().describe('A preview, without the link'),
  action: z.string().nullable().describe('The label of the link'),
  link: z.string().nullable().describe('A secret link is null once a mail server is set up'),
  link_is_secret: z.boolean(),
  mail_server: mailServer,
})

export const emailLogQuery = listQuery().extend({
  status: z.enum(MAIL_STATUSES).optional(),
  sort: sortBy(['created_at'], '-created_at'),
})

export const emailLogListShape = z.object({
  email_logs: z.array(emailLogShape),
  mail_server: mailServer,
  ...pageFields,
})

export const notificationShape = z.object({
  id: id(),
  message: z.string().describe('In the language of the call'),
  path: z.string().nullable().describe('Below the dashboard’s root'),
  is_read: z.boolean(),
  created_at: time(),
})

export const notificationQuery = listQuery()
  .omit({ search: true })
  .extend({ is_read: z.boolean().optional() })

export const unreadShape = z.object({ unread_count: z.int() })

export const notificationListShape = z.object({ notifications: z.array(notificationShape), ...pageFields })

export type EmailLogView = z.output<typeof emailLogShape>
export type EmailLogDetail = z.output<typeof emailLogDetailShape>
export type EmailLogList = z.output<typeof emailLogListShape>
export type NotificationView = z.output<typeof notificationShape>
export type NotificationList = z.output<typeof notificationListShape>
export type Unread = z.output<typeof unreadShape>
