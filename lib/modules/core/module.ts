import { House, ScrollText, SlidersHorizontal } from 'lucide'
import { purgeExpiredSignIns } from '@/lib/auth/purge'
import { purgeOldChanges } from '@/lib/cache/changes'
import { defineJob } from '@/lib/jobs/job'
import { defineModule } from '@/lib/kernel/module'
import { maintenanceMode } from '@/lib/kernel/settings'
import { loadSettings } from './services/load-settings'
import { recordAuditEntry } from './services/record-audit-entry'

import { maintenanceMessage, staffNotice } from './settings'

const audit = { key: 'audit', path: '/audit', icon: ScrollText, group: 'settings', order: 90 } as const
const home = { key: 'home', path: '', icon: House, group: 'main', order: 0 } as const

export default defineModule({
  code: 'core',
  version: '1.0.0',
  tier: 'core',
  settings: [staffNotice, maintenanceMode, maintenanceMessage],
  permissions: {
    installation: ['installation_settings.manage'],
    admin: { 'audit.view': ['platform_admin', 'platform_support'] },
    store: { 'audit.view': [] },
  },
  menu: [
    { ...home, surface: 'admin' },
    { ...home, surface: 'store' },
    {
      surface: 'admin',
      key: 'settings',
      path: '/settings',
      icon: SlidersHorizontal,
      group: 'settings',
      order: 10,
      permission: 'installation_settings.manage',
      // Maintenance mode is ended there.
      fixed: true,
    },
    { ...audit, surface: 'admin', permission: 'audit.view' },
    { ...audit, surface: 'merchant' },
    { ...audit, surface: 'store', permission: 'audit.view' },
  ],
  ports: { audit: recordAuditEntry, settings: loadSettings },
  jobs: [
    defineJob({
      name: 'core:purge-sign-ins',
      scope: 'installation',
      schedule: '17 * * * *',
      run: purgeExpiredSignIns,
    }),
    defineJob({
      name: 'core:purge-cache-changes',
      scope: 'installation',
      schedule: '37 * * * *',
      run: purgeOldChanges,
    }),
  ],
})
