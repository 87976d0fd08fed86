import { z } from 'zod'
import { LANGUAGES } from '@/lib/i18n/languages'
import { download } from '@/lib/operations/download'
import type { Operation } from '@/lib/operations/operation'
import { inputJsonSchema, type JsonSchema } from '@/lib/operations/text-input'
import { version } from '@/package.json'
import { takesBody } from './read-input'

const errorShape = z.object({
  error_code: z.string(),
  message: z.string(),
  status_code: z.int(),
  details: z.record(z.string(), z.unknown()),
})

const HEADERS = {
  Language: {
    name: 'X-Language',
    in: 'header',
    description: 'The language of content and error messages',
    schema: { enum: LANGUAGES },
  },
  StoreCode: {
    name: 'X-Store-Code',
    in: 'header',
    description: 'Names the store when the host does not',
    schema: { type: 'string' },
  },
}

const FILE = { '*/*': { schema: { type: 'string', format: 'binary' } } }

/** The schemas that were given an id, which the others refer to. */
const named: Record<string, unknown> = {}

function json(schema: z.ZodType) {
  const text = JSON.stringify(z.toJSONSchema(schema, { unrepresentable: 'any', io: 'input' }))
  const { $schema, $defs, ...described } = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/'))
  Object.assign(named, $defs)
  return { 'application/json': { schema: described } }
}

function describeInput(operation: Operation) {
  const { properties = {}, required = [] } = inputJsonSchema(operation.input)
  const place = (name: string) =>
    operation.path.includes(`{${name}}`) ? 'path' : takesBody(operation) ? 'body' : 'query'
  const fields = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place(name),
    required: required.includes(name),
    schema,
  }))
  const inBody = fields.filter((field) => field.in === 'body')
  const schema: JsonSchema = {
    type: 'object',
    properties: Object.fromEntries(inBody.map((field) => [field.name, field.schema])),
    required: inBody.filter((field) => field.required).map((field) => field.name),
  }
  const mediaType = operation.uploadLimitMb ? 'multipart/form-data' : 'application/json'
  const headers = operation.surface === 'storefront' ? ['Language', 'StoreCode'] : ['Language']
  return {
    parameters: [
      ...fields.filter((field) => field.in !== 'body'),
      ...headers.map((name) => ({ $ref: `#/components/parameters/${name}` })),
    ],
    ...(inBody.length > 0 && { requestBody: { content: { [mediaType]: { schema } } } }),
  }
}

function describe(name: string, operation: Operation) {
  return {
    operationId: name,
    summary: operation.summary,
    description: `Permission: \`${operation.permission}\`. Module: \`${operation.module}\`.`,
    tags: [operation.surface],
    security: operation.permission === 'public' ? [] : [{ bearer: [] }],
    ...describeInput(operation),
    responses: {
      [operation.status ?? 200]: {
        description: 'Success',
        content: operation.output === download ? FILE : json(operation.output),
      },
      default: { $ref: '#/components/responses/Error' },
    },
  }
}

/** `operations` is keyed by operation id. */
export function openApiDocument(operations: Record<string, Operation>) {
  const paths: Record<string, Record<string, unknown>> = {}
  for (const [name, operation] of Object.entries(operations)) {
    const path = `/api/v1/${operation.surface}${operation.path}`
    paths[path] = { ...paths[path], [operation.method.toLowerCase()]: describe(name, operation) }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Stoa',
      version,
      description: 'Each surface has its own `auth/login`, and its own tokens.',
    },
    paths,
    components: {
      schemas: named,
      parameters: HEADERS,
      responses: { Error: { description: 'Any error', content: json(errorShape) } },
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
    },
  }
}
