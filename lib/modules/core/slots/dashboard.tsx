import { frameNotices } from '@/lib/kernel/frame-slots'
import { adminHistory, adminWidgets } from '@/lib/modules/contracts'
import { AuditTimeline } from '../components/audit-timeline'
import { FrameNotice } from '../components/frame-notice'

export default [
  frameNotices.fill(FrameNotice, 10),
  adminHistory.fill(AuditTimeline),
  adminWidgets.fill(AuditTimeline, 90),
]
