import { House } from 'lucide'
import { purgeExpiredSignIns } from '@/lib/auth/sessions'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { loadSettings } from './services/load-settings'
import { recordAuditEntry } from './services/record-audit-entry'

const home = { key: 'home', path: '', icon: House, group: 'main', order: 0 } as const

export default defineModule({
  code: 'core',
  version: '1.0.0',
  tier: 'core',
  menu: [
    { ...home, surface: 'admin' },
    { ...home, surface: 'store' },
  ],
  ports: { audit: recordAuditEntry, settings: loadSettings },
  jobs: [
    defineJob({
      name: 'core:purge-sign-ins',
      scope: 'installation',
      schedule: '17 * * * *',
      run: purgeExpiredSignIns,
    }),
  ],
})
