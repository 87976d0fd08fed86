import { auditOperations } from './audit-operations'
import { dashboardOperations } from './dashboard-operations'

export const { getStats, search } = dashboardOperations('store')

export const { listAudit, listAuditActions, listAuditParties } = auditOperations('store')
