import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { acrossStores } from '@/db/system'
import { encrypt } from '@/lib/auth/encryption'
import { type Context, transaction } from '@/lib/kernel/context'
import type { InstallationSetting, SettingValue } from '@/lib/kernel/settings'
import { settingSchema } from '@/lib/operations/setting-fields'
import { validate } from '@/lib/operations/validate'
import { storedSettings } from '../schema'
import { suspendCache } from './load-settings'
import { declaredSetting, declaredSettings } from './stored-settings'

/** With no value, a setting goes back to its default. */
function write(outer: Context, changes: [InstallationSetting, SettingValue?][]): Promise<void> {
  return transaction(outer, async (ctx) => {
    await suspendCache(ctx)
    const db = acrossStores(ctx)
    for (const [{ key, type }, given] of changes) {
      if (given === undefined || (type === 'secret' && given === '')) {
        await db.delete(storedSettings).where(eq(storedSettings.key, key))
        continue
      }
      const row = {
        value: type === 'secret' ? { encrypted: encrypt(String(given)) } : given,
        updatedAt: ctx.now(),
      }
      await db
        .insert(storedSettings)
        .values({ key, ...row })
        .onConflictDoUpdate({ target: storedSettings.key, set: row })
    }
  })
}

/** All or none. Those that are not given stay as they are. */
export async function saveSettings(ctx: Context, given: Record<string, unknown>): Promise<void> {
  const specs = declaredSettings(ctx).filter(({ key }) => Object.hasOwn(given, key))
  const schema = z
    .object(Object.fromEntries(specs.map((spec) => [spec.key, settingSchema(spec)])))
    .catchall(z.custom<SettingValue>(() => false, { error: 'unknown_setting' }))
  const { settings } = validate(z.object({ settings: schema }), { settings: given })
  await write(
    ctx,
    specs.map((spec) => [spec, settings[spec.key]]),
  )
}

export async function saveSetting(ctx: Context, key: string, given: unknown): Promise<void> {
  const spec = declaredSetting(ctx, key)
  const { value } = validate(z.object({ value: settingSchema(spec) }), { value: given })
  await write(ctx, [[spec, value]])
}

export const resetSetting = async (ctx: Context, key: string) => write(ctx, [[declaredSetting(ctx, key)]])
