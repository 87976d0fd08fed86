import type { z } from 'zod'
import { readVariables } from './read-variables'

export interface ModuleConfig<T = unknown> {
  (): T
  variables: string[]
}

/** A module's settings: `defineConfig('cart', z.object({ KEEP_DAYS }))` reads `CART_KEEP_DAYS`. */
export function defineConfig<S extends z.ZodObject>(code: string, schema: S): ModuleConfig<z.output<S>> {
  const prefix = `${code.toUpperCase().replaceAll('-', '_')}_`
  let values: z.output<S> | undefined
  const read = () => {
    values ??= readVariables(schema, process.env, prefix)
    return values
  }
  return Object.assign(read, { variables: Object.keys(schema.shape).map((key) => prefix + key) })
}
