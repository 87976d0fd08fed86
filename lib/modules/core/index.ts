export { AuditTimeline } from './components/audit-timeline'
