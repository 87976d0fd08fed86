import type { z } from 'zod'
import { type FieldProblem, invalidInput } from '@/lib/kernel/errors'

const MAX_DEPTH = 12
const MAX_PROBLEMS = 50

/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
function findUnstorable(value: unknown, path: FieldProblem['path']): FieldProblem | undefined {
  if (typeof value === 'string') {
    return value.includes('\0') || !value.isWellFormed() ? { path, rule: 'invalid_characters' } : undefined
  }
  if (typeof value !== 'object' || value === null || value instanceof Blob) return undefined
  if (path.length > MAX_DEPTH) return { path, rule: 'too_deep' }
  for (const [key, item] of Object.entries(value)) {
    const problem = findUnstorable(key, path) ?? findUnstorable(item, [...path, key])
    if (problem) return problem
  }
  return undefined
}

function ruleOf(issue: z.core.$ZodIssue): Omit<FieldProblem, 'path'> {
  if (issue.message) return { rule: issue.message }
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return { rule: 'missing' }
      if (issue.input === null) return { rule: 'empty' }
      if (issue.expected === 'int') return { rule: 'not_whole_number' }
      return issue.expected === 'number'
        ? { rule: 'not_number' }
        : { rule: 'wrong_type', values: { expected: issue.expected } }
    case 'too_small': {
      const values = { minimum: Number(issue.minimum) + (issue.inclusive === false ? 1 : 0) }
      if (issue.origin === 'string') return { rule: values.minimum === 1 ? 'missing' : 'too_short', values }
      return { rule: issue.origin === 'array' ? 'too_few' : 'too_small', values }
    }
    case 'too_big': {
      const rule = issue.origin === 'string' ? 'too_long' : issue.origin === 'array' ? 'too_many' : 'too_big'
      return { rule, values: { maximum: Number(issue.maximum) } }
    }
    case 'invalid_value':
      if (issue.input === undefined) return { rule: 'missing' }
      return { rule: 'not_a_choice', values: { choices: issue.values.join(', ') } }
    case 'invalid_format':
      return { rule: issue.format === 'email' || issue.format === 'url' ? issue.format : 'invalid' }
    default:
      return { rule: 'invalid' }
  }
}

export function validate<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const unstorable = findUnstorable(input, [])
  if (unstorable) throw invalidInput({ problems: [unstorable] })
  // An empty default message tells a schema's own rule apart from zod's wording.
  const result = schema.safeParse(input, { reportInput: true, error: () => '' })
  if (result.success) return result.data
  const problems = result.error.issues.slice(0, MAX_PROBLEMS).map((issue) => ({
    path: issue.path.map((key) => (typeof key === 'number' ? key : String(key))),
    ...ruleOf(issue),
  }))
  throw invalidInput({ problems })
}
