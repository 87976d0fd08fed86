import { acrossStores } from '@/db/system'
import type { Ports } from '@/lib/kernel/ports'
import { processState } from '@/lib/kernel/process-state'
import type { SettingValue } from '@/lib/kernel/settings'
import { storedSettings } from '../schema'

const FRESH_MS = 1000

const cache = () => processState('settings', () => ({ until: 0, values: {} as Record<string, SettingValue> }))

/** Every request asks whether maintenance is on, so the answer is kept for a moment. */
export const loadSettings: Ports['settings'] = async (ctx) => {
  const kept = cache()
  if (performance.now() < kept.until) return kept.values
  const rows = await acrossStores(ctx).select().from(storedSettings)
  kept.values = Object.fromEntries(rows.map(({ key, value }) => [key, value as SettingValue]))
  kept.until = performance.now() + FRESH_MS
  return kept.values
}
