import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Ports } from '@/lib/kernel/ports'
import { processState } from '@/lib/kernel/process-state'
import type { SettingValue } from '@/lib/kernel/settings'
import { type StoredValue, storedSettings } from '../schema'
import { declaredSettings, readStored } from './stored-settings'

const FRESH_MS = 1000

const cache = () => processState('settings', () => ({ until: 0, values: {} as Record<string, SettingValue> }))

/** The transactions of this process that wrote a setting, and have not been seen to end. */
const writers = () => processState('settings-writers', () => ({ ids: [] as string[] }))

const reported = () => processState('settings-unreadable', () => new Set<string>())

function readAll(ctx: Context, stored: Record<string, StoredValue>) {
  const values: Record<string, SettingValue> = {}
  for (const spec of declaredSettings(ctx)) {
    const found = stored[spec.key]
    const value = found === undefined ? undefined : readStored(spec, found)
    if (value !== undefined) values[spec.key] = value
    if (value !== undefined || found === undefined) reported().delete(spec.key)
    else if (!reported().has(spec.key)) {
      reported().add(spec.key)
      ctx.log.error(
        { setting: spec.key },
        'a stored setting cannot be read: set it again, or for a secret add the former STOA_SECRET to STOA_PREVIOUS_SECRETS',
      )
    }
  }
  return values
}

/** Call it in the transaction that writes a setting. Nothing is cached until that has ended, one way or the other. */
export async function suspendCache(ctx: Context): Promise<void> {
  const { id } = one(
    await acrossStores(ctx).execute<{ id: string }>(sql`select pg_current_xact_id()::text as id`),
  )
  writers().ids = [...writers().ids, id]
  cache().until = 0
}

/** Every request asks whether maintenance is on, so the answer is kept for a moment. */
export const loadSettings: Ports['settings'] = async (ctx) => {
  const [kept, asked, { ids }] = [cache(), performance.now(), writers()]
  if (asked < kept.until) return kept.values

  // It reads in the caller's transaction, as a second connection could exhaust the pool. If that has
  // written anything, what it sees may yet be rolled back.
  const { stored, isSettled } = one(
    await acrossStores(ctx)
      .select({
        stored: sql<Record<string, StoredValue>>`coalesce(jsonb_object_agg(key, value), '{}')`,
        isSettled: sql<boolean>`pg_current_xact_id_if_assigned() is null and not exists (
          select from unnest(string_to_array(${ids.join()}, ',')) as writer
          where not pg_visible_in_snapshot(writer::xid8, pg_current_snapshot()))`,
      })
      .from(storedSettings),
  )
  const values = readAll(ctx, stored)
  // A write that began meanwhile has replaced the list.
  if (isSettled && writers().ids === ids) {
    Object.assign(kept, { values, until: asked + FRESH_MS })
    if (ids.length > 0) writers().ids = []
  }
  return values
}
