import { defineJob } from '@/lib/jobs/job'
import { deliverMailJob } from './services/deliver-mail'
import { purgeEmailLog, purgeNotifications } from './services/purge'

export const jobs = [
  deliverMailJob,
  defineJob({
    name: 'messaging:purge-email-log',
    scope: 'installation',
    schedule: '23 2 * * *',
    run: purgeEmailLog,
  }),
  defineJob({
    name: 'messaging:purge-notifications',
    scope: 'installation',
    schedule: '29 2 * * *',
    run: purgeNotifications,
  }),
]
