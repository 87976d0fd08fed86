import { defineSetting } from '@/lib/kernel/settings'

export const smtpUrl = defineSetting({ key: 'smtp_url', category: 'mail', type: 'secret', default: '' })

export const mailFromAddress = defineSetting({
  key: 'mail_from_address',
  category: 'mail',
  type: 'email',
  default: '',
})

export const emailLogDays = defineSetting({
  key: 'email_log_days',
  category: 'mail',
  type: 'integer',
  default: 90,
  min: 1,
  max: 3650,
})
