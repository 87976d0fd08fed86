import { frameActions } from '@/lib/kernel/frame-slots'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { readForFrame, signedInCall } from '@/lib/next/read'
import { notificationOperations } from '../api/notification-operations'
import { NotificationBell } from '../components/notification-bell'

export default [
  frameActions.fill(async () => {
    const { surface } = await signedInCall()
    const { countUnreadNotifications } = notificationOperations(surface as Dashboard)
    return <NotificationBell initial={await readForFrame(countUnreadNotifications, {})} />
  }),
]
