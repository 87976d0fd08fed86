import { notificationOperations } from './notification-operations'

export const { listNotifications, countUnreadNotifications, markNotificationRead, markAllNotificationsRead } =
  notificationOperations('merchant')
