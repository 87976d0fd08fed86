import { randomUUID } from 'node:crypto'
import { inputJsonSchema } from '@/lib/operations/text-input'
import { PASSWORD } from '../factories'

function sampleOf(name, schema) {
  if (schema.const !== undefined) return schema.const
  if (schema.enum) return schema.enum[0]
  const sample = { string: 'fresh', integer: 1, number: 1, boolean: true }[schema.type]
  if (sample === undefined) throw new Error(`Add a sample of ${name} to test/refusals/victim.ts`)
  return sample
}

/** A valid call of an operation that names the victim's things wherever it can name anything. */
export function aimAt(victim, id, operation) {
  const inPath = {}
  const path = operation.path.replace(/\{(\w+)\}/g, (_, name, offset) => {
    const before = operation.path.slice(0, offset - 1)
    inPath[name] =
      victim.own[operation.surface][before] ??
      victim.pathValues[`${operation.surface} ${before}`] ??
      victim.pathValues[before]
    if (inPath[name] === undefined) throw new Error(`Add one of ${before} to test/refusals/victim.ts`)
    return inPath[name]
  })

  const { properties, required = [] } = inputJsonSchema(operation.input)
  const rest = { ...victim.extras[id] }
  for (const [name, schema] of Object.entries(properties)) {
    if (name in inPath || name in rest) continue
    if (name in victim.ids) rest[name] = victim.ids[name]
    else if (name === 'current_password') rest[name] = PASSWORD
    else if (name === 'q') rest[name] = 'victim'
    else if (required.includes(name)) rest[name] = victim.samples[name] ?? sampleOf(name, schema)
  }

  // An optional id in a list's query only narrows it: the answer is an empty list, not a refusal.
  const isTarget = (name) => name in victim.ids && (operation.method !== 'GET' || required.includes(name))
  const namesVictim = Object.keys(inPath).length > 0 || Object.keys(rest).some(isTarget)
  return { input: { ...rest, ...inPath }, namesVictim, send: (caller) => send(caller, operation, path, rest) }
}

function send(caller, { method, uploadLimitMb }, path, values) {
  const headers = { 'x-forwarded-for': randomUUID() }
  if (method === 'GET' || method === 'DELETE')
    return caller.send(method, `${path}?${new URLSearchParams(values)}`, undefined, headers)
  if (!uploadLimitMb) return caller.send(method, path, values, headers)
  const form = new FormData()
  for (const [name, value] of Object.entries(values)) form.set(name, value)
  return caller.send(method, path, form, headers)
}
