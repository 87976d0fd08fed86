import { defineSetting } from '@/lib/kernel/settings'

export const staffNotice = defineSetting({
  key: 'staff_notice',
  category: 'general',
  type: 'text',
  default: '',
})

export const maintenanceMessage = defineSetting({
  key: 'maintenance_message',
  category: 'maintenance',
  type: 'text',
  default: '',
  isPublic: true,
})
