import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { orderIdOfKey } from '@/lib/modules/orders'
import { download } from '@/lib/operations/download'
import { id, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { invoicePdf } from '../services/invoice-pdf'
import { invoiceUbl } from '../services/invoice-ubl'
import { findInvoice, invoicesOfOrder, presentInvoice } from '../services/list-invoices'
import { invoiceShape } from '../shapes'

const operation = operationsOf('invoices', 'storefront')
const ofOrder = z.object({ access_key: text(100) })
const ofInvoice = ofOrder.extend({ id: id() })

const ownInvoice = (ctx: StoreContext, { access_key, id }: z.output<typeof ofInvoice>) =>
  findInvoice(ctx, id, orderIdOfKey(ctx.store.id, access_key))

export const listOrderInvoices = operation({
  route: 'GET /orders/by-key/{access_key}/invoices',
  summary: 'An order’s invoice and credit notes',
  permission: 'public',
  input: ofOrder,
  output: z.object({ invoices: z.array(invoiceShape) }),
  handler: async (ctx, { access_key }) => ({
    invoices: (await invoicesOfOrder(ctx, orderIdOfKey(ctx.store.id, access_key))).map(presentInvoice),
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
