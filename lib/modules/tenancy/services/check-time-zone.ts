import { sql } from 'drizzle-orm'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'

/** Reports group days in PostgreSQL, which lacks some names that JavaScript has, such as `BET`. */
export async function checkTimeZone(ctx: Context, wanted: string | undefined, present = DEFAULT_TIME_ZONE) {
  if (!wanted || wanted === present) return
  const known = await ctx.db.execute(sql`select from pg_timezone_names where lower(name) = lower(${wanted})`)
  if (known.length === 0) throw invalidField('time_zone', 'time_zone')
}
