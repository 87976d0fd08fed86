import { and, asc, eq, gte, lte, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { pageOf } from '@/lib/operations/fields'
import { invoiceNotFound } from '../errors'
import { type Invoice, invoices } from '../schema'
import type { InvoiceView, invoiceQuery } from '../shapes'

export function presentInvoice({
  id,
  number,
  series,
  sequence,
  type,
  net,
  tax,
  content,
  ...invoice
}: Invoice): InvoiceView {
  const { currency } = content
  return {
    id,
    number,
    series,
    sequence,
    type,
    order_id: invoice.orderId,
    order_number: content.orderNumber,
    customer_name: content.buyer.address.company ?? content.buyer.name,
    currency,
    net_total: toDecimal(net, currency),
    tax_total: toDecimal(tax, currency),
    total: toDecimal(net + tax, currency),
    issued_on: invoice.issuedOn,
    created_at: invoice.createdAt.toISOString(),
  }
}

export const issuedWithin = ({ from, to }: { from?: string; to?: string }) =>
  and(from ? gte(invoices.issuedOn, from) : undefined, to ? lte(invoices.issuedOn, to) : undefined)

export async function listInvoices(ctx: StoreContext, query: z.output<typeof invoiceQuery>) {
  const texts = ['orderNumber', 'buyer,name', 'buyer,email', 'buyer,address,company'].map((path) =>
    sql.raw(`content #>> '{${path}}'`),
  )
  const where = and(
    query.type && eq(invoices.type, query.type),
    query.order_id ? eq(invoices.orderId, query.order_id) : undefined,
    issuedWithin(query),
    matchesSearch(query.search, invoices.number, ...texts),
  )
  const rows = await ctx.db
    .select()
    .from(invoices)
    .where(where)
    .orderBy(...ordering(query.sort, { created_at: invoices.createdAt, total: sql`net + tax` }, invoices.id))
    .offset(query.skip)
    .limit(query.limit)
  return { invoices: rows.map(presentInvoice), ...pageOf(query, await ctx.db.$count(invoices, where)) }
}

/** The invoice, then its credit notes. */
export const invoicesOfOrder = (ctx: StoreContext, orderId: number) =>
  ctx.db.select().from(invoices).where(eq(invoices.orderId, orderId)).orderBy(asc(invoices.id))

/** With `orderId`, only one of that order is found. */
export async function findInvoice(ctx: StoreContext, id: number, orderId?: number): Promise<Invoice> {
  const [invoice] = await ctx.db.select().from(invoices).where(eq(invoices.id, id))
  if (!invoice || (orderId && invoice.orderId !== orderId)) throw invoiceNotFound()
  return invoice
}
