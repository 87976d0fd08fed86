import { asc, desc, sql } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import type { PersonalData } from '@/lib/modules/contracts'
import { accessKey, ownOrderIds } from '@/lib/modules/orders'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { invoices } from '../schema'
import { presentInvoice } from './list-invoices'

/** Those of the signed-in customer's orders, newest first. */
export async function listOwnInvoices(ctx: StoreContext, page: Paging) {
  const where = sql`${invoices.orderId} in ${await ownOrderIds(ctx)}`
  const rows = await ctx.db
    .select()
    .from(invoices)
    .where(where)
    .orderBy(desc(invoices.id))
    .offset(page.skip)
    .limit(page.limit)
  const withLinks = rows.map((invoice) => {
    const key = accessKey({ storeId: invoice.storeId, id: invoice.orderId })
    const path = `/api/v1/storefront/orders/by-key/${key}/invoices/${invoice.id}`
    return {
      ...presentInvoice(invoice),
      order_access_key: key,
      pdf_url: `${path}/pdf`,
      ubl_url: `${path}/ubl`,
    }
  })
  return { invoices: withLinks, ...pageOf(page, await ctx.db.$count(invoices, where)) }
}

/** It erases nothing: the law has the seller keep an invoice as it was issued. */
export const invoiceData: PersonalData = {
  async export(ctx, { orderIds }) {
    const rows = await ctx.db
      .select()
      .from(invoices)
      .where(amongIds(invoices.orderId, orderIds))
      .orderBy(asc(invoices.id))
    return {
      invoices: rows.map((invoice) => {
        const { buyer, deliveredTo, tax } = invoice.content
        return {
          ...presentInvoice(invoice),
          buyer,
          delivered_to: deliveredTo,
          buyer_vat_number: tax.buyerVatNumber,
        }
      }),
    }
  },
}
