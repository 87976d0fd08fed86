import { z } from 'zod'

export type JsonSchema = z.core.JSONSchema.JSONSchema

const described = new WeakMap<z.ZodType, JsonSchema>()

export function inputJsonSchema(schema: z.ZodType): JsonSchema {
  const json = described.get(schema) ?? z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
  described.set(schema, json)
  return json
}

const variantsOf = (schema: unknown): JsonSchema[] =>
  typeof schema === 'object' && schema ? ((schema as JsonSchema).anyOf ?? [schema as JsonSchema]) : []

function convert(text: string, schema: JsonSchema[]): unknown {
  const types = schema.flatMap((variant) => variant.type ?? [])
  if (types.includes('integer') || types.includes('number')) {
    return /^-?\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : text
  }
  if (types.includes('boolean') && /^(true|false|on|1|0)$/i.test(text)) return /^(true|on|1)$/i.test(text)
  return text
}

/**
 * Builds an operation's input from text pairs: a query, path parameters or a plain form. Names may be
 * dotted (`address.city`); numbers and booleans are converted as the schema expects; unknown names and
 * empty values are left out.
 */
export function inputFromText(
  schema: z.ZodType,
  entries: Iterable<[string, unknown]>,
): Record<string, unknown> {
  const input: Record<string, unknown> = {}
  for (const [name, value] of entries) {
    let target = input
    let expected = [inputJsonSchema(schema)]
    const keys = name.split('.')
    for (const [depth, key] of keys.entries()) {
      expected = expected.flatMap(({ properties = {} }) =>
        Object.hasOwn(properties, key) ? variantsOf(properties[key]) : [],
      )
      if (expected.length === 0) break
      if (depth < keys.length - 1) {
        if (typeof target[key] !== 'object') target[key] = {}
        target = target[key] as Record<string, unknown>
      } else if (value !== '') {
        target[key] = typeof value === 'string' ? convert(value, expected) : value
      }
    }
  }
  return input
}
