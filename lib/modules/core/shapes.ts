import { z } from 'zod'
import { SETTING_CATEGORIES } from '@/lib/kernel/settings'
import { DASHBOARDS } from '@/lib/kernel/surfaces'
import { id, listQuery, pageFields, sortBy, text, time } from '@/lib/operations/fields'
import { settingShape } from '@/lib/operations/setting-fields'

export const installationSettingShape = settingShape.extend({
  category: z.enum(SETTING_CATEGORIES),
  is_public: z.boolean(),
  is_unreadable: z
    .boolean()
    .describe('What is stored cannot be decrypted or is not valid: the default applies'),
  updated_at: time().nullable(),
})

export type InstallationSettingView = z.output<typeof installationSettingShape>

/** PostgreSQL has no year 0. */
const day = () => z.iso.date().regex(/^[12]/)

export const auditQuery = listQuery().extend({
  action: text(200).optional().describe('An action such as product.updated, or a subject such as product'),
  user_id: id().optional(),
  store_id: id().optional(),
  merchant_id: id().optional(),
  surface: z.enum(DASHBOARDS).optional(),
  from: day().optional().describe('The first day'),
  to: day().optional().describe('The last day'),
  sort: sortBy(['created_at'], '-created_at'),
})

export type AuditQuery = z.output<typeof auditQuery>

const fields = () => z.record(z.string(), z.unknown()).nullable()
const plainValue = () => z.union([z.string(), z.number(), z.boolean()]).nullable()

const changeShape = z.object({
  path: z.string(),
  label: z.string(),
  before: plainValue(),
  after: plainValue(),
})

export type Change = z.output<typeof changeShape>

const entryShape = z.object({
  id: id(),
  action: z.string(),
  label: z.string().describe('The action in the caller’s language'),
  subject_id: z.int().nullable(),
  subject_name: z.string().nullable(),
  user_id: id(),
  user_name: z.string(),
  user_email: z.string(),
  surface: z.enum(DASHBOARDS),
  address: z.string().nullable().describe('Only admins see that of an admin'),
  store_id: z.int().nullable(),
  store_name: z.string().nullable(),
  merchant_id: z.int().nullable(),
  merchant_name: z.string().nullable(),
  platform_id: z.int().nullable(),
  before: fields(),
  after: fields(),
  changes: z.array(changeShape).describe('Before and after, flattened to the paths that differ'),
  reason: z.string().nullable(),
  created_at: time(),
})

export type AuditEntryView = z.output<typeof entryShape>

export const entryList = z.object({ entries: z.array(entryShape), ...pageFields })

export const partyQuery = z.object({
  kind: z.enum(['user', 'store', 'merchant']),
  search: listQuery().shape.search,
  id: id().optional(),
})

export type PartyQuery = z.output<typeof partyQuery>
