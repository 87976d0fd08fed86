import { z } from 'zod'
import { csvOptions } from '@/lib/documents/csv'
import { download } from '@/lib/operations/download'
import { byId, nothing, pageFields, period } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { invoicePdf } from '../services/invoice-pdf'
import * as settings from '../services/invoice-settings'
import { invoiceUbl } from '../services/invoice-ubl'
import * as reading from '../services/list-invoices'
import { vatReport, vatReportCsv } from '../services/vat-report'
import { invoiceQuery, invoiceShape, reportShape, settingsChanges, settingsShape } from '../shapes'

const operation = operationsOf('invoices', 'store')
const permission = 'invoices.view'

export const listInvoices = operation({
  route: 'GET /invoices',
  summary: 'List invoices and credit notes',
  permission,
  input: invoiceQuery,
  output: z.object({ invoices: z.array(invoiceShape), ...pageFields }),
  handler: reading.listInvoices,
})

export const getInvoice = operation({
  route: 'GET /invoices/{id}',
  summary: 'Get an invoice or a credit note',
  permission,
  input: byId(),
  output: invoiceShape,
  handler: async (ctx, { id }) => reading.presentInvoice(await reading.findInvoice(ctx, id)),
})

export const getInvoicePdf = operation({
  route: 'GET /invoices/{id}/pdf',
  summary: 'As a PDF, in the shopper’s language',
  permission,
  input: byId(),
  output: download,
  handler: async (ctx, { id }) => invoicePdf(ctx, await reading.findInvoice(ctx, id)),
})

export const getInvoiceUbl = operation({
  route: 'GET /invoices/{id}/ubl',
  summary: 'As an e-invoice: EN 16931 in UBL 2.1',
  permission,
  input: byId(),
  output: download,
  handler: async (ctx, { id }) => invoiceUbl(await reading.findInvoice(ctx, id)),
})

export const getVatReport = operation({
  route: 'GET /invoices/vat-report',
  summary: 'Invoices less credit notes, by country and rate. Default: this quarter',
  permission,
  input: z.object(period()),
  output: reportShape,
  handler: vatReport,
})

export const exportVatReport = operation({
  route: 'GET /invoices/vat-report/export',
  summary: 'The same report, as CSV',
  permission,
  input: csvOptions.extend(period()),
  output: download,
  handler: async (ctx, query) => vatReportCsv(await vatReport(ctx, query), query),
})

export const getInvoiceSettings = operation({
  route: 'GET /invoices/settings',
  summary: 'What invoices say of the seller, and how they are numbered',
  permission,
  input: nothing(),
  output: settingsShape,
  handler: settings.getInvoiceSettings,
})

export const updateInvoiceSettings = operation({
  route: 'PUT /invoices/settings',
  summary: 'Change that for future invoices',
  permission: 'invoices.manage',
  audit: 'invoice_settings.updated',
  snapshot: settings.getInvoiceSettings,
  input: settingsChanges,
  output: settingsShape,
  handler: settings.saveInvoiceSettings,
})
