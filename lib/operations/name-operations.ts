import { SetupError } from '@/lib/config/read-variables'
import type { Operation } from './operation'

/** An export is an operation, or a group of them by name. */
const operationsIn = (exports: object): [string, Operation][] =>
  Object.entries(exports).flatMap(([name, value]) =>
    'handler' in value ? [[name, value]] : operationsIn(value),
  )

export const operationId = (surface: string, name: string) =>
  surface + name.charAt(0).toUpperCase() + name.slice(1)

/** Keys the exports of the modules' API files by operation id: `listOrders` on the store surface is `storeListOrders`. */
export function nameOperations(
  files: Record<string, Operation | Record<string, Operation>>[],
): Record<string, Operation> {
  const named: Record<string, Operation> = {}
  const taken = new Map<string, Operation>()
  for (const [name, operation] of files.flatMap(operationsIn)) {
    const id = operationId(operation.surface, name)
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
