import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { orderIdOfKey } from '@/lib/modules/orders'
import { download } from '@/lib/operations/download'
import { id, listQuery, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { invoicePdf } from '../services/invoice-pdf'
import { invoiceUbl } from '../services/invoice-ubl'
import { findInvoice, invoicesOfOrder, presentInvoice } from '../services/list-invoices'
import { listOwnInvoices } from '../services/own-invoices'
import { invoiceShape } from '../shapes'

const operation = operationsOf('invoices', 'storefront')
const ofOrder = z.object({ access_key: text(100) })
const ofInvoice = ofOrder.extend({ id: id() })

const ownInvoice = async (ctx: StoreContext, { access_key, id }: z.output<typeof ofInvoice>) =>
  findInvoice(ctx, id, await orderIdOfKey(ctx, access_key))

const withLinks = invoiceShape.extend({
  order_access_key: z.string(),
  pdf_url: z.string(),
  ubl_url: z.string(),
})

export const listInvoices = operation({
  route: 'GET /invoices',
  summary: 'The invoices and credit notes of the customer’s own orders, newest first',
  permission: 'signed-in',
  input: listQuery().omit({ search: true }),
  output: z.object({ invoices: z.array(withLinks), ...pageFields }),
  handler: listOwnInvoices,
})

export const listOrderInvoices = operation({
  route: 'GET /orders/by-key/{access_key}/invoices',
  summary: 'An order’s invoice and credit notes',
  permission: 'public',
  input: ofOrder,
  output: z.object({ invoices: z.array(invoiceShape) }),
  handler: async (ctx, { access_key }) => ({
    invoices: (await invoicesOfOrder(ctx, await orderIdOfKey(ctx, access_key))).map(presentInvoice),
  }),
})

export const getInvoicePdf = operation({
  route: 'GET /orders/by-key/{access_key}/invoices/{id}/pdf',
  summary: 'One of them as a PDF',
  permission: 'public',
  rateLimit: () => 'document',
  input: ofInvoice,
  output: download,
  handler: async (ctx, input) => invoicePdf(ctx, await ownInvoice(ctx, input)),
})

export const getInvoiceUbl = operation({
  route: 'GET /orders/by-key/{access_key}/invoices/{id}/ubl',
  summary: 'One of them as an e-invoice',
  permission: 'public',
  input: ofInvoice,
  output: download,
  handler: async (ctx, input) => invoiceUbl(await ownInvoice(ctx, input)),
})
