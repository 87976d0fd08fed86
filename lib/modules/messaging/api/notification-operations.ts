import type { Dashboard } from '@/lib/kernel/surfaces'
import { byId, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { countUnread, listNotifications, markAllRead, markRead } from '../services/read-notifications'
import { notificationListShape, notificationQuery, unreadShape } from '../shapes'

/** The same on every dashboard, each with notifications of its own. */
export function notificationOperations(surface: Dashboard) {
  const operation = operationsOf('messaging', surface)
  return {
    listNotifications: operation({
      route: 'GET /notifications',
      summary: 'List the caller’s notifications, newest first',
      permission: 'signed-in',
      input: notificationQuery,
      output: notificationListShape,
      handler: (ctx, query) => listNotifications(ctx, surface, query),
    }),

    countUnreadNotifications: operation({
      route: 'GET /notifications/unread-count',
      summary: 'Count the caller’s unread notifications',
      permission: 'signed-in',
      input: nothing(),
      output: unreadShape,
      handler: (ctx) => countUnread(ctx, surface),
    }),

    markNotificationRead: operation({
      route: 'POST /notifications/{id}/read',
      summary: 'Mark a notification as read',
      permission: 'signed-in',
      audit: false,
      input: byId(),
      output: unreadShape,
      handler: (ctx, { id }) => markRead(ctx, surface, id),
    }),

    markAllNotificationsRead: operation({
      route: 'POST /notifications/read-all',
      summary: 'Mark all the caller’s notifications as read',
      permission: 'signed-in',
      audit: false,
      input: nothing(),
      output: unreadShape,
      handler: (ctx) => markAllRead(ctx, surface),
    }),
  }
}
