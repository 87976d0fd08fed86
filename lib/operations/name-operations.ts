import { SetupError } from '@/lib/config/read-variables'
import type { Operation } from './operation'

/** Keys the exports of the modules' API files by operation id: `listOrders` on the store surface is `storeListOrders`. */
export function nameOperations(files: Record<string, Operation>[]): Record<string, Operation> {
  const named: Record<string, Operation> = {}
  const taken = new Map<string, Operation>()
  for (const [name, operation] of files.flatMap((file) => Object.entries(file))) {
    const id = operation.surface + name.charAt(0).toUpperCase() + name.slice(1)
    for (const key of [id, `${operation.surface} ${operation.route}`]) {
      const other = taken.get(key)
      if (other)
        throw new SetupError(
          `Modules ${other.module} and ${operation.module} both declare ${key}: rename one.`,
        )
      taken.set(key, operation)
    }
    named[id] = operation
  }
  return named
}
