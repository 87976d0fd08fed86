import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { translate } from '@/lib/i18n/translate'
import { type Context, transaction } from '@/lib/kernel/context'
import { switchingTogether } from '@/lib/kernel/module-graph'
import { presentSetting } from '@/lib/operations/setting-fields'
import { moduleAlwaysOn, moduleNotFound } from '../errors'
import { platformModules, platforms } from '../schema'
import type { ModuleView } from '../shapes/platforms'
import { getPlatform } from './find-tenants'

export async function listModules(ctx: Context, platformId: number): Promise<{ modules: ModuleView[] }> {
  const platform = await getPlatform(ctx, platformId)
  const isOn = (code: string) => ctx.modules.isEnabled(code, platform)
  const modules = ctx.modules.all.map(({ code, tier, version, requires = [], platformSettings = [] }) => ({
    code,
    name: translate(ctx.language, `${code}.name`),
    description: translate(ctx.language, `${code}.description`),
    tier,
    version,
    enabled: isOn(code),
    requires,
    switches_with:
      tier === 'optional'
        ? switchingTogether(ctx.modules.all, code, !isOn(code)).filter(
            (other) => other !== code && isOn(other) === isOn(code),
          )
        : [],
    settings: platformSettings.map((spec) =>
      presentSetting(ctx.language, code, spec, platform.moduleSettings[code]?.[spec.key]),
    ),
  }))
  return { modules }
}

/** Switching on takes what the module requires along; switching off, what requires it. No data is touched. */
export function switchModule(ctx: Context, platformId: number, code: string, enabled: boolean) {
  const module = ctx.modules.all.find((candidate) => candidate.code === code)
  if (!module) throw moduleNotFound({ module: code })
  if (module.tier !== 'optional' && !enabled) throw moduleAlwaysOn({ module: code })

  return transaction(ctx, async (ctx) => {
    const db = acrossStores(ctx)
    await db.select().from(platforms).where(eq(platforms.id, platformId)).for('no key update')
    const before = await getPlatform(ctx, platformId)
    for (const other of switchingTogether(ctx.modules.all, code, enabled)) {
      await db
        .insert(platformModules)
        .values({ platformId, code: other, enabled })
        .onConflictDoUpdate({ target: [platformModules.platformId, platformModules.code], set: { enabled } })
    }
    const platform = await getPlatform(ctx, platformId)
    for (const { code, onSwitch } of ctx.modules.all) {
      const isOn = ctx.modules.isEnabled(code, platform)
      if (isOn !== ctx.modules.isEnabled(code, before)) await onSwitch?.({ ...ctx, platform }, isOn)
    }
    return listModules(ctx, platformId)
  })
}
