import { sql } from 'drizzle-orm'
import { boolean, index, integer, jsonb, text } from 'drizzle-orm/pg-core'
import { createdAt, instant, reference } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Language, Translations } from '@/lib/i18n/languages'
import type { ErrorDetails } from '@/lib/kernel/errors'
import { products } from '@/lib/modules/catalog/schema'
import { type Issue, KINDS, type Survey } from './reading/survey'
import { type Answers, type Change, type Counts, type ImportOptions, SOURCES, STATUSES } from './shapes'

/** One file on its way in, or one synchronisation of a store's feeds. */
export const imports = storeTable(
  'imports',
  {
    kind: text({ enum: KINDS }).notNull(),
    source: text({ enum: SOURCES }).notNull(),
    name: text().notNull(),
    /** Until the file has been fetched from it. */
    address: text(),
    /** Null for feeds, and once the file is no longer needed. */
    fileKey: text(),
    status: text({ enum: STATUSES }).notNull().default('queued'),
    isDryRun: boolean().notNull(),
    options: jsonb().$type<ImportOptions>().notNull(),
    survey: jsonb().$type<Survey>(),
    /** How many items it has; null until the file has been read. */
    total: integer(),
    done: integer().notNull().default(0),
    /** The last item that was written. */
    cursor: reference().notNull().default(0),
    counts: jsonb().$type<Counts>().notNull(),
    failure: jsonb().$type<{ code: string; details: ErrorDetails; feed?: Language }>(),
    /** Rises whenever a worker takes the import, which shuts out any worker before it. */
    turn: integer().notNull().default(0),
    /** Turns since it last made progress. */
    attempts: integer().notNull().default(0),
    heartbeatAt: createdAt(),
    userId: reference(),
    userName: text(),
    createdAt: createdAt(),
    finishedAt: instant(),
  },
  (table, keys) => [
    keys.index(table.source, table.createdAt),
    index('imports_unfinished_idx')
      .on(table.storeId, table.heartbeatAt)
      .where(sql`status in ('queued', 'running')`),
  ],
)

/** What the file says, waiting to be written. */
export const importItems = storeTable(
  'import_items',
  {
    importId: reference().notNull(),
    key: text().notNull(),
    /** A line of JSON for each feed that has it. */
    drafts: text().notNull(),
    /** How much of a batch it fills. */
    weight: integer().notNull(),
  },
  (table, keys) => [keys.index(table.importId, table.id), keys.unique(table.importId, table.key)],
)

export const importIssues = storeTable(
  'import_issues',
  {
    importId: reference().notNull(),
    severity: text().$type<Issue['severity']>().notNull(),
    code: text().notNull(),
    line: integer(),
    column: text(),
    values: jsonb().$type<Issue['values']>(),
    /** Which of a store's feeds it is in. */
    feed: text().$type<Language>(),
    /** Found while reading the file, which is done anew if it was interrupted. */
    isFromReading: boolean().notNull().default(false),
  },
  (table, keys) => [keys.index(table.importId, table.id), keys.belongsTo(table.importId, imports)],
  { isPart: true },
)

/** What an import created and changed, or as a preview would. */
export const importChanges = storeTable(
  'import_changes',
  {
    importId: reference().notNull(),
    outcome: text({ enum: ['created', 'updated'] }).notNull(),
    label: text().notNull(),
    line: integer().notNull(),
    fields: jsonb().$type<Change[]>().notNull(),
  },
  (table, keys) => [keys.index(table.importId, table.id), keys.belongsTo(table.importId, imports)],
  { isPart: true },
)

/** A merchant's answers about files that have these columns. */
export const importMappings = storeTable(
  'import_mappings',
  { signature: text().notNull(), answers: jsonb().$type<Answers>().notNull() },
  (table, keys) => [keys.unique(table.signature)],
)

/** Which product a file's key became. It outlives the product, so that a feed does not bring a deleted one back. */
export const productSources = storeTable(
  'product_sources',
  {
    /** The format, a colon, and the file's own key. */
    key: text().notNull(),
    productId: reference().notNull(),
    inFeed: boolean().notNull(),
    /** A fingerprint of what the feed last said, by field. A field that no longer matches it was edited. */
    synced: jsonb().$type<Record<string, string>>(),
  },
  (table, keys) => [keys.unique(table.key), keys.index(table.productId)],
)

/** A picture that a file named for a product. */
export const importPictures = storeTable(
  'import_pictures',
  {
    productId: reference().notNull(),
    /** A hash of the address, which may be too long for an index. */
    key: text().notNull(),
    url: text().notNull(),
    position: integer().notNull(),
    alt: jsonb().$type<Translations<string>>(),
    variantIds: jsonb().$type<number[]>().notNull(),
    /** `replaced`: a later file no longer names it. */
    status: text({ enum: ['waiting', 'done', 'failed', 'replaced'] }).notNull(),
    mediaId: reference(),
    attempts: integer().notNull(),
    /** Null when nothing is left to do. */
    dueAt: instant(),
    importId: reference().notNull(),
    line: integer().notNull(),
  },
  (table, keys) => [
    keys.unique(table.productId, table.key),
    keys.index(table.key),
    keys.index(table.importId, table.status),
    keys.index(table.dueAt, table.id).where(sql`due_at is not null`),
    keys.belongsTo(table.productId, products),
  ],
  { isPart: true },
)

/** At most one row for a store, and none until it needs one. */
export const marketplaceSettings = storeTable(
  'marketplace_settings',
  {
    /** Null: only by hand. */
    syncHours: integer().default(24),
    assumedStock: integer().notNull().default(0),
    /** In the outgoing feeds' addresses. Null while there are none. */
    feedSecret: text(),
    /** While it is in the future, a worker is fetching the store's pictures. */
    fetchingUntil: instant(),
  },
  (_table, keys) => [keys.unique()],
)
