import { z } from 'zod'
import { csvOptions } from '@/lib/documents/csv'
import { can } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { download } from '@/lib/operations/download'
import { byId, id, nothing, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { config } from '../config'
import * as exporting from '../exports/export-products'
import { KINDS } from '../reading/survey'
import * as beginning from '../services/begin-import'
import { findImport, type Import, subjectPermission } from '../services/import-record'
import * as listing from '../services/imports-across-stores'
import { presentImport } from '../services/present-import'
import * as reading from '../services/read-import'
import * as steering from '../services/steer-import'
import {
  changeQuery,
  changeShape,
  importDetailShape,
  importList,
  importQuery,
  importShape,
  newImport,
  optionChanges,
} from '../shapes'

export * from './store-feeds'

const operation = operationsOf('marketplace', 'store')

const presented = async (ctx: StoreContext, changed: Promise<Import>) => presentImport(ctx, await changed)

async function gist(ctx: StoreContext, { id }: { id: number }) {
  const { name, storeId, status, isDryRun, options } = await findImport(ctx, id)
  return { name, store_id: storeId, status, dry_run: isDryRun, ...options }
}

export const listImports = operation({
  route: 'GET /imports',
  summary: 'List imports and synchronisations, newest first',
  permission: 'imports.view',
  input: importQuery,
  output: importList,
  handler: listing.listImports,
})

export const getImportLimits = operation({
  route: 'GET /import-limits',
  summary: 'What the caller may import, and how large a file can be',
  permission: 'imports.manage',
  input: nothing(),
  output: z.object({ kinds: z.array(z.enum(KINDS)), max_size_mb: z.int() }),
  handler: async ({ actor }) => ({
    kinds: KINDS.filter((kind) => can(actor, subjectPermission(kind, 'manage'))),
    max_size_mb: config().MAX_SIZE_MB,
  }),
})

export const importFile = operation({
  route: 'POST /imports',
  summary: 'Import a file of products, customers or stock',
  permission: 'imports.manage',
  audit: 'import.created',
  outsideTransaction: true,
  status: 202,
  uploadLimitMb: () => config().MAX_SIZE_MB,
  input: newImport.extend({ file: z.file() }),
  output: importShape,
  handler: (ctx, { file, ...wishes }) => presented(ctx, beginning.importFile(ctx, file, file.name, wishes)),
})

export const importAddress = operation({
  route: 'POST /imports/from-address',
  summary: 'Import the file at a web address',
  permission: 'imports.manage',
  audit: 'import.created',
  status: 202,
  input: newImport.extend({
    url: text(2000).refine((url) => /^https?:\/\//i.test(url) && URL.canParse(url), { error: 'url' }),
  }),
  output: importShape,
  handler: (ctx, { url, ...wishes }) => presented(ctx, beginning.importAddress(ctx, url, wishes)),
})

export const getImport = operation({
  route: 'GET /imports/{id}',
  summary: 'An import’s progress, questions and results',
  permission: 'imports.view',
  input: byId(),
  output: importDetailShape,
  handler: (ctx, { id }) => reading.readImport(ctx, id),
})

export const answerImport = operation({
  route: 'PUT /imports/{id}',
  summary: 'Answer its questions or correct its preview; the file is then read again',
  permission: 'imports.manage',
  audit: 'import.answered',
  snapshot: gist,
  input: optionChanges.extend({ id: id() }),
  output: importShape,
  handler: (ctx, { id, ...changes }) =>
    presented(ctx, steering.answerImport(ctx, id, optionChanges.parse(changes))),
})

export const startImport = operation({
  route: 'POST /imports/{id}/start',
  summary: 'Carry out a preview, or take up an import that failed or was cancelled',
  permission: 'imports.manage',
  audit: 'import.started',
  snapshot: gist,
  status: 202,
  input: byId(),
  output: importShape,
  handler: (ctx, { id }) => presented(ctx, steering.startImport(ctx, id)),
})

export const cancelImport = operation({
  route: 'POST /imports/{id}/cancel',
  summary: 'Stop it; what has gone in stays',
  permission: 'imports.manage',
  audit: 'import.cancelled',
  snapshot: gist,
  input: byId(),
  output: importShape,
  handler: (ctx, { id }) => presented(ctx, steering.cancelImport(ctx, id)),
})

export const listImportChanges = operation({
  route: 'GET /imports/{id}/changes',
  summary: 'What it created and changed, or would: the first 5,000 of each',
  permission: 'imports.view',
  input: changeQuery,
  output: z.object({ changes: z.array(changeShape), ...pageFields }),
  handler: reading.listChangesOf,
})

export const downloadImportIssues = operation({
  route: 'GET /imports/{id}/issues',
  summary: 'All its errors and warnings, as CSV',
  permission: 'imports.view',
  input: byId().extend(csvOptions.shape),
  output: download,
  handler: (ctx, { id, ...options }) => reading.issueFile(ctx, id, options),
})

export const exportProducts = operation({
  route: 'GET /exports/products',
  summary: 'The whole catalogue as CSV, which imports again without loss',
  permission: 'products.view',
  input: csvOptions,
  output: download,
  handler: exporting.exportProducts,
})
