import { byId, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as log from '../services/read-email-log'
import { resendMail } from '../services/resend-mail'
import { sendTestMail } from '../services/send-test-mail'
import { emailLogDetailShape, emailLogListShape, emailLogQuery, emailLogShape } from '../shapes'
import { notificationOperations } from './notification-operations'

const operation = operationsOf('messaging', 'admin')

export const { listNotifications, countUnreadNotifications, markNotificationRead, markAllNotificationsRead } =
  notificationOperations('admin')

export const listEmailLogs = operation({
  route: 'GET /email-logs',
  summary: 'List the emails of every platform and store',
  permission: 'email_logs.view',
  input: emailLogQuery,
  output: emailLogListShape,
  handler: log.listEmailLogs,
})

export const getEmailLog = operation({
  route: 'GET /email-logs/{id}',
  summary: 'Get an email with its text and a preview',
  permission: 'email_logs.view',
  input: byId(),
  output: emailLogDetailShape,
  handler: (ctx, { id }) => log.getEmailLog(ctx, id),
})

export const resendEmail = operation({
  route: 'POST /email-logs/{id}/resend',
  summary: 'Queue a copy of an email, as a new entry of the log',
  permission: 'email_logs.send',
  audit: 'email.resent',
  // A store's mail may be to a shopper, whom the audit log must not name: it outlives their erasure.
  async snapshot(ctx, { id }) {
    const { storeId, recipient } = await log.findMail(ctx, id)
    return { id, name: storeId ? `#${id}` : recipient }
  },
  status: 201,
  input: byId(),
  output: emailLogShape,
  handler: async (ctx, { id }) => log.presentMail(await resendMail(ctx, id)),
})

export const sendTestEmail = operation({
  route: 'POST /email-logs/test',
  summary: 'Queue a test email to the caller',
  permission: 'email_logs.send',
  audit: 'email.tested',
  status: 201,
  input: nothing(),
  output: emailLogShape,
  handler: async (ctx) => log.presentMail(await sendTestMail(ctx)),
})
