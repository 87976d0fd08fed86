import { z } from 'zod'
import { SETTING_CATEGORIES } from '@/lib/kernel/settings'
import { listQuery, pageFields, pageOf, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as reading from '../services/list-settings'
import * as saving from '../services/save-settings'
import { installationSettingShape } from '../shapes'
import { auditOperations } from './audit-operations'
import { dashboardOperations } from './dashboard-operations'

const operation = operationsOf('core', 'admin')
const permission = 'installation_settings.manage'
const byKey = z.object({ key: text(100) })
const settings = z.array(installationSettingShape)
const value = z.unknown().describe('Of the setting’s type. Empty text removes a secret')

export const { getStats, search } = dashboardOperations('admin')

export const { listAudit, listAuditActions, listAuditParties } = auditOperations('admin')

export const listSettings = operation({
  route: 'GET /settings',
  summary: 'The settings of the installation',
  permission,
  input: listQuery()
    .omit({ search: true })
    .extend({ category: z.enum(SETTING_CATEGORIES).optional() }),
  output: z.object({ settings, ...pageFields }),
  async handler(ctx, { category, ...paging }) {
    const found = (await reading.listSettings(ctx)).filter((item) => !category || item.category === category)
    return { settings: found.slice(paging.skip, paging.skip + paging.limit), ...pageOf(paging, found.length) }
  },
})

export const updateSettings = operation({
  route: 'PUT /settings',
  summary: 'Change several settings, all or none',
  permission,
  audit: 'setting.updated',
  snapshot: reading.settingsSnapshot,
  input: z.object({ settings: z.record(z.string(), value) }),
  output: z.object({ settings }),
  async handler(ctx, input) {
    await saving.saveSettings(ctx, input.settings)
    return { settings: await reading.listSettings(ctx) }
  },
})

export const getSetting = operation({
  route: 'GET /settings/{key}',
  summary: 'Get a setting',
  permission,
  input: byKey,
  output: installationSettingShape,
  handler: (ctx, { key }) => reading.getSetting(ctx, key),
})

export const updateSetting = operation({
  route: 'PUT /settings/{key}',
  summary: 'Change a setting',
  permission,
  audit: 'setting.updated',
  snapshot: reading.settingsSnapshot,
  input: byKey.extend({ value }),
  output: installationSettingShape,
  async handler(ctx, input) {
    await saving.saveSetting(ctx, input.key, input.value)
    return reading.getSetting(ctx, input.key)
  },
})

export const resetSetting = operation({
  route: 'DELETE /settings/{key}',
  summary: 'Put a setting back to its default, or remove a secret',
  permission,
  audit: 'setting.reset',
  snapshot: reading.settingsSnapshot,
  input: byKey,
  output: installationSettingShape,
  async handler(ctx, { key }) {
    await saving.resetSetting(ctx, key)
    return reading.getSetting(ctx, key)
  },
})
