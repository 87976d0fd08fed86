export {
  serveMaintenanceNotice as GET,
  serveMaintenanceNotice as POST,
} from '@/lib/modules/core/components/maintenance-notice'
