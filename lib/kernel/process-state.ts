/**
 * One value per process. The self-hosted server loads the code twice (its own bundle and Next's),
 * so pools, caches and limiters cannot live in module variables.
 */
export function processState<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, unknown>
  const key = Symbol.for(`stoa.${name}`)
  holder[key] ??= create()
  return holder[key] as T
}
