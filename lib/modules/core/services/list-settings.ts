import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { presentSetting } from '@/lib/operations/setting-fields'
import { type StoredValue, storedSettings } from '../schema'
import type { InstallationSettingView } from '../shapes'
import { declaredSetting, declaredSettings, readStored } from './stored-settings'

/** As stored now, past the cache. */
export async function listSettings(ctx: Context): Promise<InstallationSettingView[]> {
  const rows = await acrossStores(ctx)
    .select({
      key: storedSettings.key,
      // Drizzle would parse the column a second time, and turn the text "12" into a number.
      value: sql<StoredValue>`${storedSettings.value}`,
      updatedAt: storedSettings.updatedAt,
    })
    .from(storedSettings)
  return declaredSettings(ctx).map((spec) => {
    const row = rows.find(({ key }) => key === spec.key)
    const value = row && readStored(spec, row.value)
    return {
      ...presentSetting(ctx.language, spec.module, spec, value),
      is_set: row !== undefined,
      category: spec.category,
      is_public: Boolean(spec.isPublic) && spec.type !== 'secret',
      is_unreadable: row !== undefined && value === undefined,
      updated_at: row?.updatedAt.toISOString() ?? null,
    }
  })
}

export async function getSetting(ctx: Context, key: string): Promise<InstallationSettingView> {
  const spec = declaredSetting(ctx, key)
  return one((await listSettings(ctx)).filter((setting) => setting.key === spec.key))
}

export async function publicSettings(ctx: Context) {
  const values = await ctx.modules.ports.settings(ctx)
  const open = declaredSettings(ctx).filter(({ isPublic, type }) => isPublic && type !== 'secret')
  return Object.fromEntries(open.map((spec) => [spec.key, values[spec.key] ?? spec.default]))
}

/** For the audit log, where the time at which a secret was set stands in for it. */
export const settingsSnapshot = async (ctx: Context) =>
  Object.fromEntries(
    (await listSettings(ctx)).map(({ key, type, value, updated_at }) =>
      type === 'secret' ? [`${key}_set_at`, updated_at] : [key, value],
    ),
  )
