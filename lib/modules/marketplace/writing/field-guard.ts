import { fingerprint } from './fingerprint'

const isBlank = (value: unknown): boolean =>
  typeof value === 'object' && value ? Object.values(value).every(isBlank) : !value

/**
 * Decides between a stored value and a file's. A feed is `guarded`: it replaces only what is still as the feed last
 * left it. Without `record`, the file is of a kind that keeps no record.
 */
export function fieldGuard(record: Record<string, string> | null, guarded: boolean) {
  const [before, synced] = [record && { ...record }, record && { ...record }]
  const guard = {
    guarded,
    synced,
    keptEdit: false,
    /** Whether the feed has spoken of this before. */
    knows: (field: string) => before?.[field] !== undefined,
    /** What the feed has called a stored variant, whose SKU may have a suffix or be the merchant's own. */
    keyOf(sku: string, options: unknown[]): string | undefined {
      if (!before) return undefined
      const having = (end: string, mark: string) =>
        Object.keys(before)
          .find((field) => field.endsWith(end) && before[field] === mark)
          ?.slice(0, -end.length)
      return having('/sku', fingerprint(sku)) ?? having('/options', fingerprint(options))
    },
    /** Keeps the record of a variant to which the feed has given another id. */
    rename(key: string, newKey: string): void {
      for (const marks of [before ?? {}, synced ?? {}]) {
        for (const [field, mark] of Object.entries(marks)) {
          if (field.slice(0, field.lastIndexOf('/') + 1) !== `${key}/`) continue
          marks[newKey + field.slice(key.length)] = mark
          delete marks[field]
        }
      }
    },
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
