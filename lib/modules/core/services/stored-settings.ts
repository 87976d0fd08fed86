import { decrypt } from '@/lib/auth/encryption'
import type { Context } from '@/lib/kernel/context'
import type { InstallationSetting, SettingValue } from '@/lib/kernel/settings'
import { settingSchema } from '@/lib/operations/setting-fields'
import { settingNotFound } from '../errors'
import type { StoredValue } from '../schema'

/** They concern every platform, so a module that is off on one still has its own. */
export const declaredSettings = ({ modules }: Context) =>
  modules.all.flatMap(({ code, settings = [] }) => settings.map((spec) => ({ ...spec, module: code })))

export function declaredSetting(ctx: Context, key: string) {
  const spec = declaredSettings(ctx).find((candidate) => candidate.key === key)
  if (!spec) throw settingNotFound({ key })
  return spec
}

/** Undefined for a secret whose key is gone, and for a value that the setting no longer takes. */
export function readStored(spec: InstallationSetting, stored: StoredValue): SettingValue | undefined {
  if (spec.type !== 'secret') return settingSchema(spec).safeParse(stored).data
  try {
    return typeof stored === 'object' ? decrypt(stored.encrypted) : undefined
  } catch {
    return undefined
  }
}
