import { z } from 'zod'
import { id, language, listQuery, pageFields, text, time, webAddress } from '@/lib/operations/fields'
import { FORMATS, KINDS } from './reading/survey'

export const STATUSES = ['queued', 'running', 'needs_input', 'completed', 'failed', 'cancelled'] as const

export const UNFINISHED = ['queued', 'running'] as const

export const isUnfinished = ({ status }: { status: (typeof STATUSES)[number] }) =>
  UNFINISHED.some((own) => own === status)

export const SOURCES = ['file', 'address', 'feed'] as const

export const FEED_LANGUAGES = ['fr', 'en', 'de'] as const

export const SYNC_HOURS = [1, 6, 24] as const

const assumedStock = () =>
  z.int().min(0).max(1_000_000).describe('Given to what the file calls in stock without saying how many')

const answers = z.object({
  mapping: z.record(text(300), text(100).nullable()).describe('Fields by column name; null ignores a column'),
  decimal_marks: z.record(text(300), z.enum(['.', ','])).describe('By column name, or `*` for all'),
})

export type Answers = z.output<typeof answers>

export const importOptions = answers.extend({
  language: language().describe('Of the file’s texts'),
  fetch_images: z.boolean(),
  assumed_stock: assumedStock(),
  exchange_rates: z
    .record(z.string().regex(/^[A-Z]{3}$/), z.number().positive().max(1_000_000))
    .describe('What one unit of each other currency is in the store’s; 1 takes the numbers as they are'),
  overwrite_edits: z.boolean().describe('Feeds only: also replace what was edited in Stoa'),
})

export type ImportOptions = z.output<typeof importOptions>

export const optionChanges = importOptions.omit({ overwrite_edits: true }).partial()

export const newImport = optionChanges
  .pick({ language: true, fetch_images: true, assumed_stock: true })
  .extend({
    kind: z.enum(KINDS).default('products'),
    dry_run: z.boolean().default(false).describe('Only finds out what would happen'),
  })

export const NO_COUNTS = {
  created: 0,
  updated: 0,
  unchanged: 0,
  variants_created: 0,
  without_quantity: 0,
  edits_kept: 0,
  error_count: 0,
  warning_count: 0,
}

export type Counts = typeof NO_COUNTS

export const importShape = z.object({
  id: id(),
  store_id: id(),
  kind: z.enum(KINDS),
  source: z.enum(SOURCES),
  name: z.string(),
  format: z.enum(FORMATS).nullable(),
  status: z.enum(STATUSES),
  dry_run: z.boolean(),
  total: z.int().nullable().describe('Products, customers or stock rows; null until the file has been read'),
  done: z.int(),
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  products_created: z.int(),
  products_updated: z.int().describe('Not counting those that were already as the file says'),
  variants_created: z.int(),
  without_quantity: z.int().describe('New variants that the file offers without saying how many there are'),
  edits_kept: z.int().describe('Products of which a feed left an edited field alone'),
  error_count: z.int(),
  warning_count: z.int(),
  failure: z.object({ error_code: z.string(), message: z.string() }).nullable(),
  started_by: z.string().nullable(),
  created_at: time(),
  finished_at: time().nullable(),
})

const issueShape = z.object({
  line: z.int().nullable(),
  column: z.string().nullable(),
  code: z.string(),
  message: z.string(),
  feed: language().nullable(),
})

const questionShape = z.discriminatedUnion('type', [
  z.object({ type: z.literal('mapping'), fields: z.array(z.string()) }),
  z.object({ type: z.literal('number_format'), column: z.string(), line: z.int(), value: z.string() }),
  z.object({ type: z.literal('currency'), currency: z.string() }),
])

export const importDetailShape = importShape.extend({
  errors: z.array(issueShape).describe('Rows that were left out: the first 100'),
  warnings: z.array(issueShape).describe('The first 100'),
  issue_kinds: z
    .array(issueShape.extend({ severity: z.enum(['error', 'warning']), count: z.int() }))
    .describe('The first issue of each kind, and how many there are'),
  columns: z.array(
    z.object({ name: z.string(), field: z.string().nullable(), samples: z.array(z.string()) }),
  ),
  questions: z.array(questionShape).describe('Answered with `PUT /imports/{id}`'),
  options: importOptions,
  currency: z.string(),
  pictures: z.object({ waiting: z.int(), done: z.int(), failed: z.int() }),
  can_restart: z.boolean(),
})

export const importQuery = listQuery().extend({
  status: z.enum(STATUSES).optional(),
  source: z.enum(SOURCES).optional(),
})

export const importList = z.object({
  imports: z.array(importShape.extend({ store_name: z.string() })),
  ...pageFields,
})

const shown = z.union([z.string(), z.number(), z.boolean()]).nullable()

const fieldChange = z.object({
  field: z.string().describe('As in a mapping'),
  variant: z.string().optional(),
  before: shown,
  after: shown,
})

export type Change = z.output<typeof fieldChange>

export const changeQuery = listQuery().extend({
  id: id(),
  outcome: z.enum(['created', 'updated']).optional(),
})

export const changeShape = z.object({
  id: id(),
  outcome: z.enum(['created', 'updated']),
  label: z.string(),
  line: z.int(),
  fields: z.array(fieldChange),
})

export const marketplaceChanges = z
  .object({
    letzshop_csv_url_fr: webAddress(2000),
    letzshop_csv_url_en: webAddress(2000),
    letzshop_csv_url_de: webAddress(2000),
    sync_hours: z.literal(SYNC_HOURS).nullable().describe('Null: only by hand'),
    assumed_stock: assumedStock(),
  })
  .partial()

export const marketplaceShape = z.object({
  letzshop_csv_url_fr: z.string().nullable(),
  letzshop_csv_url_en: z.string().nullable(),
  letzshop_csv_url_de: z.string().nullable(),
  sync_hours: z.int().nullable(),
  assumed_stock: z.int(),
  outgoing_feeds: z.array(z.object({ language: language(), url: z.string() })),
})

export type ImportView = z.output<typeof importShape>
export type ImportDetail = z.output<typeof importDetailShape>
export type ImportQuestion = z.output<typeof questionShape>
export type ChangeView = z.output<typeof changeShape>
export type MarketplaceView = z.output<typeof marketplaceShape>
