import { Mail } from 'lucide'
import { defineModule } from '@/lib/kernel/module'
import { personalData } from '@/lib/modules/contracts'
import { smtpConfig } from './config'
import { jobs } from './jobs'
import { hasMailServer } from './services/mail-server'
import { notify } from './services/notify'
import { mailData } from './services/personal-data'
import { sendMail } from './services/send-mail'
import { emailLogDays, mailFromAddress, smtpUrl } from './settings'

export default defineModule({
  code: 'messaging',
  version: '1.0.0',
  tier: 'core',
  config: smtpConfig,
  settings: [smtpUrl, mailFromAddress, emailLogDays],
  permissions: { installation: ['email_logs.view', 'email_logs.send'] },
  menu: [
    {
      surface: 'admin',
      group: 'settings',
      key: 'email_logs',
      path: '/email-logs',
      icon: Mail,
      order: 40,
      permission: 'email_logs.view',
    },
  ],
  jobs,
  providers: [personalData.provide(mailData)],
  ports: {
    mail: {
      async send(ctx, mail) {
        await sendMail(ctx, mail)
      },
      isConfigured: hasMailServer,
    },
    notify,
  },
})
