import { definePlatformSetting, defineSetting } from '@/lib/kernel/settings'

export const invitationDays = defineSetting({
  key: 'invitation_days',
  category: 'security',
  type: 'integer',
  default: 7,
  min: 1,
  max: 90,
})

export const merchantsOpenStores = definePlatformSetting('tenancy', {
  key: 'merchants_open_stores',
  type: 'boolean',
  default: true,
})
