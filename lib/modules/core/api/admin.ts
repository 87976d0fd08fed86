import { dashboardOperations } from './dashboard-operations'

export const { getStats, search } = dashboardOperations('admin')
