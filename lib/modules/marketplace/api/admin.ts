import { forAdmins } from '@/lib/modules/tenancy'
import { id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as listing from '../services/imports-across-stores'
import { importList, importQuery } from '../shapes'
import * as store from './store'

export const listImports = operationsOf(
  'marketplace',
  'admin',
)({
  route: 'GET /imports',
  summary: 'List the imports of every store, newest first',
  permission: 'imports.view',
  input: importQuery.extend({ store_id: id().optional() }),
  output: importList,
  handler: listing.listImports,
})

export const importFile = forAdmins(store.importFile)
export const importAddress = forAdmins(store.importAddress)
export const getImport = forAdmins(store.getImport)
export const answerImport = forAdmins(store.answerImport)
export const startImport = forAdmins(store.startImport)
export const cancelImport = forAdmins(store.cancelImport)
export const listImportChanges = forAdmins(store.listImportChanges)
export const downloadImportIssues = forAdmins(store.downloadImportIssues)
export const exportProducts = forAdmins(store.exportProducts)
export const getImportLimits = forAdmins(store.getImportLimits)
