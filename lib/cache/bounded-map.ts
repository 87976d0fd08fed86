/** A map whose values weigh at most `limit` together. Those that were used longest ago make room. */
export function boundedMap<Value>(limit: number, weigh: (value: Value, key: string) => number) {
  const values = new Map<string, Value>()
  let weight = 0

  function take(key: string): Value | undefined {
    const value = values.get(key)
    if (value === undefined) return undefined
    values.delete(key)
    weight -= weigh(value, key)
    return value
  }

  function set(key: string, value: Value): void {
    take(key)
    if (weigh(value, key) > limit) return
    values.set(key, value)
    weight += weigh(value, key)
    for (const oldest of values.keys()) {
      if (weight <= limit) break
      take(oldest)
    }
  }

  function get(key: string): Value | undefined {
    const value = take(key)
    if (value !== undefined) set(key, value)
    return value
  }

  return { get, set }
}
