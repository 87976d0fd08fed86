import { sql } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import type { SellerDetails } from '@/lib/modules/contracts'
import { getTaxSettings } from '@/lib/modules/tax'
import { merchantOf } from '@/lib/modules/tenancy'
import { invoiceSettings } from '../schema'
import type { InvoiceSettingsView, SettingsChanges } from '../shapes'

export async function getInvoiceSettings(ctx: StoreContext): Promise<InvoiceSettingsView> {
  const [[row], merchant, tax] = [
    await ctx.db.select().from(invoiceSettings),
    await merchantOf(ctx),
    await getTaxSettings(ctx),
  ]
  const own = row?.values ?? {}
  const [street, vat_number] = [own.street ?? merchant.businessAddress, tax.vatNumber ?? merchant.taxNumber]
  return {
    legal_name: own.legal_name ?? merchant.name,
    street,
    postal_code: own.postal_code ?? null,
    city: own.city ?? null,
    registration: own.registration ?? null,
    footer: own.footer ?? null,
    invoice_prefix: own.invoice_prefix ?? 'INV',
    credit_note_prefix: own.credit_note_prefix ?? 'CN',
    vat_number,
    is_complete: street !== null && vat_number !== null,
  }
}

export async function describeSeller(ctx: StoreContext): Promise<SellerDetails> {
  const { legal_name, street, postal_code, city, registration } = await getInvoiceSettings(ctx)
  const town = [postal_code, city].filter(Boolean).join(' ')
  return { legalName: legal_name, address: street && `${street}\n${town}`.trim(), registration }
}

export function saveInvoiceSettings(ctx: StoreContext, changes: SettingsChanges) {
  return transaction(ctx, async (ctx) => {
    await ctx.db
      .insert(invoiceSettings)
      .values({ values: changes })
      .onConflictDoUpdate({
        target: invoiceSettings.storeId,
        set: { values: sql`${invoiceSettings.values} || excluded.values`, updatedAt: ctx.now() },
      })
    const saved = await getInvoiceSettings(ctx)
    if (saved.invoice_prefix === saved.credit_note_prefix)
      throw invalidField('credit_note_prefix', 'same_prefix')
    return saved
  })
}
