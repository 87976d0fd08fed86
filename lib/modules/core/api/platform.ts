import { z } from 'zod'
import { nothing } from '@/lib/operations/fields'
import { languageOperation } from '@/lib/operations/language-operation'
import { operationsOf } from '@/lib/operations/operation'
import { settingValue } from '@/lib/operations/setting-fields'
import { publicSettings } from '../services/list-settings'

const operation = operationsOf('core', 'platform')

export const setLanguage = languageOperation('core', 'platform')

export const getPublicSettings = operation({
  route: 'GET /settings',
  summary: 'The public settings by key, also during maintenance',
  permission: 'public',
  duringMaintenance: true,
  input: nothing(),
  output: z.object({ settings: z.record(z.string(), settingValue()) }),
  handler: async (ctx) => ({ settings: await publicSettings(ctx) }),
})
