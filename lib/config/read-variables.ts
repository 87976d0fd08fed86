import type { z } from 'zod'

/** A problem that the operator can fix. The CLI prints its message as one line, with no stack. */
export class SetupError extends Error {
  override name = 'SetupError'
}

export type Variables = Record<string, string | undefined>

const SECRET = /SECRET|PASSWORD|TOKEN|KEY|_URL$/

/** Parses the variables named by the schema's keys, after `prefix`. An empty variable counts as unset. */
export function readVariables<S extends z.ZodObject>(schema: S, env: Variables, prefix = ''): z.output<S> {
  const given = Object.fromEntries(
    Object.keys(schema.shape).map((key) => [key, env[prefix + key]?.trim() || undefined]),
  )
  const result = schema.safeParse(given)
  if (result.success) return result.data

  const [issue] = result.error.issues
  const key = String(issue?.path[0])
  const value = given[key] === undefined || SECRET.test(prefix + key) ? '' : `=${JSON.stringify(given[key])}`
  throw new SetupError(`${prefix}${key}${value} cannot be used: ${issue?.message}.`)
}
