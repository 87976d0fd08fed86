import { fingerprint } from './fingerprint'

const isBlank = (value: unknown): boolean =>
  typeof value === 'object' && value ? Object.values(value).every(isBlank) : !value

/**
 * Decides between a stored value and a file's. A feed is `guarded`: it replaces only what is still as the feed last
 * left it. Without `before`, the file is of a kind that keeps no record.
 */
export function fieldGuard(before: Record<string, string> | null, guarded: boolean) {
  const synced = before && { ...before }
  const guard = {
    guarded,
    synced,
    keptEdit: false,
    /** Whether the feed has spoken of this before. */
    knows: (field: string) => before?.[field] !== undefined,
    choose<Value>(field: string, current: Value, given: Value | undefined, isNew = false): Value {
      if (given === undefined) return current
      if (!synced) return given
      synced[field] = fingerprint(given)
      if (!guarded || isNew) return given
      const [now, last] = [fingerprint(current), before?.[field]]
      if (last === undefined ? isBlank(current) : now === last) return given
      guard.keptEdit ||= now !== synced[field]
      return current
    },
    /** For stock, which every sale changes: a feed counts when it says something new. */
    isNews(field: string, given: unknown): boolean {
      if (!synced) return true
      synced[field] = fingerprint(given)
      return !guarded || synced[field] !== before?.[field]
    },
  }
  return guard
}

export type FieldGuard = ReturnType<typeof fieldGuard>
