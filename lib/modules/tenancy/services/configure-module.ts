import { sql } from 'drizzle-orm'
import { z } from 'zod'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { settingSchema } from '@/lib/operations/setting-fields'
import { validate } from '@/lib/operations/validate'
import { moduleNotFound } from '../errors'
import { platformModules } from '../schema'
import { getPlatform } from './find-tenants'

/** Changes the settings given, and leaves the others. */
export async function configureModule(ctx: Context, platformId: number, code: string, given: object) {
  await getPlatform(ctx, platformId)
  const module = ctx.modules.all.find((candidate) => candidate.code === code)
  if (!module) throw moduleNotFound({ module: code })
  const specs = module.platformSettings ?? []
  const unknown = Object.keys(given).find((key) => !specs.some((spec) => spec.key === key))
  if (unknown !== undefined) throw invalidField(`settings.${unknown}`, 'unknown_module_setting')

  const schema = z.object(Object.fromEntries(specs.map((spec) => [spec.key, settingSchema(spec).optional()])))
  const { settings } = validate(z.object({ settings: schema }), { settings: given })
  await acrossStores(ctx)
    .insert(platformModules)
    .values({ platformId, code, settings: JSON.parse(JSON.stringify(settings)) })
    .onConflictDoUpdate({
      target: [platformModules.platformId, platformModules.code],
      set: { settings: sql`${platformModules.settings} || excluded.settings` },
    })
}
