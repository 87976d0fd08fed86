import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import type { Sale } from '@/lib/modules/contracts'
import { sum } from '@/lib/money/amounts'
import { type InvoiceContent, invoiceCounters, invoices } from '../schema'
import { getInvoiceSettings } from './invoice-settings'
import { invoicesOfOrder } from './list-invoices'

/** The counter stays locked until the caller commits, so numbers have no gaps and rise with time. */
async function nextSequence(ctx: StoreContext, series: string): Promise<number> {
  const rows = await ctx.db
    .insert(invoiceCounters)
    .values({ series, lastSequence: 1 })
    .onConflictDoUpdate({
      target: [invoiceCounters.storeId, invoiceCounters.series],
      set: { lastSequence: sql`${invoiceCounters.lastSequence} + 1` },
    })
    .returning()
  return one(rows).lastSequence
}

async function issue(
  ctx: StoreContext,
  { orderId, orderedAt, suppliedAt, ...sale }: Sale,
  credit?: { refundId: number; corrects: InvoiceContent['corrects'] },
) {
  const { store } = ctx
  const settings = await getInvoiceSettings(ctx)
  const issuedOn = calendarDate(ctx.now(), store.timeZone)
  const series = `${credit ? settings.credit_note_prefix : settings.invoice_prefix}-${issuedOn.slice(0, 4)}`
  const sequence = await nextSequence(ctx, series)
  const address = {
    street: settings.street ?? '',
    postal_code: settings.postal_code ?? '',
    city: settings.city ?? '',
    country: store.country,
  }
  await ctx.db.insert(invoices).values({
    type: credit ? 'credit_note' : 'invoice',
    series,
    sequence,
    number: `${series}-${String(sequence).padStart(4, '0')}`,
    orderId,
    refundId: credit?.refundId,
    issuedOn,
    net: sum(sale.lines.map((line) => line.net)),
    tax: sum(sale.lines.map((line) => line.tax)),
    content: {
      ...sale,
      orderedOn: calendarDate(orderedAt, store.timeZone),
      suppliedOn: suppliedAt && calendarDate(suppliedAt, store.timeZone),
      brand: store.name,
      seller: {
        name: settings.legal_name,
        code: store.code,
        address,
        email: store.contactEmail,
        vatNumber: settings.vat_number,
        registration: settings.registration,
      },
      footer: settings.footer,
      corrects: credit?.corrects,
    },
    createdAt: ctx.now(),
  })
}

export const issueInvoice = (ctx: StoreContext, sale: Sale) => issue(ctx, sale)

/** An order that was never paid in full has no invoice, and so nothing to correct. */
export async function issueCreditNote(
  ctx: StoreContext,
  sale: Sale,
  refund: { id: number; reason: string | null },
) {
  const [invoice] = await invoicesOfOrder(ctx, sale.orderId)
  if (!invoice) return
  // From the invoice, as the order forgets a buyer who was erased.
  const { buyer, deliveredTo, tax } = invoice.content
  await issue(
    ctx,
    { ...sale, buyer, deliveredTo, tax },
    {
      refundId: refund.id,
      corrects: { number: invoice.number, issuedOn: invoice.issuedOn, reason: refund.reason },
    },
  )
}
