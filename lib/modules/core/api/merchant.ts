import { dashboardOperations } from './dashboard-operations'

export const { search } = dashboardOperations('merchant')
