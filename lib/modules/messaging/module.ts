import { defineModule } from '@/lib/kernel/module'
import { smtpConfig } from './config'
import { deliverMailJob } from './services/deliver-mail'
import { hasMailServer } from './services/mail-server'
import { notify } from './services/notify'
import { sendMail } from './services/send-mail'
import { emailLogDays, mailFromAddress, smtpUrl } from './settings'

export default defineModule({
  code: 'messaging',
  version: '1.0.0',
  tier: 'core',
  config: smtpConfig,
  settings: [smtpUrl, mailFromAddress, emailLogDays],
  jobs: [deliverMailJob],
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
