import { z } from 'zod'
import { TAX_TREATMENTS } from '@/lib/modules/contracts'
import { id, listQuery, optionalText, period, sortBy, text, time } from '@/lib/operations/fields'
import { INVOICE_TYPES } from './invoice-types'

const prefix = () =>
  text(12)
    .toUpperCase()
    .regex(/^[A-Z][A-Z\d]*$/, { error: 'prefix' })

export const settingsChanges = z
  .object({
    legal_name: optionalText(200),
    street: optionalText(300),
    postal_code: optionalText(20),
    city: optionalText(100),
    registration: optionalText(100).describe('The number in the trade register'),
    footer: optionalText(250),
    invoice_prefix: prefix().describe('Each prefix has a series of its own for each year'),
    credit_note_prefix: prefix(),
  })
  .partial()

const maybeText = z.string().nullable()

export const settingsShape = z.object({
  legal_name: z.string(),
  street: maybeText,
  postal_code: maybeText,
  city: maybeText,
  registration: maybeText,
  footer: maybeText,
  invoice_prefix: z.string(),
  credit_note_prefix: z.string(),
  vat_number: maybeText.describe('From the VAT settings, else the merchant’s'),
  is_complete: z.boolean().describe('Whether invoices can show the seller’s address and VAT number'),
})

export const invoiceQuery = listQuery().extend({
  ...period(),
  type: z.enum(INVOICE_TYPES).optional(),
  order_id: id().optional(),
  sort: sortBy(['created_at', 'total'], '-created_at'),
})

export const invoiceShape = z.object({
  id: id(),
  number: z.string(),
  series: z.string(),
  sequence: z.int(),
  type: z.enum(INVOICE_TYPES),
  order_id: id(),
  order_number: z.string(),
  customer_name: z.string(),
  currency: z.string(),
  net_total: z.number(),
  tax_total: z.number(),
  total: z.number().describe('Positive on a credit note too'),
  issued_on: z.string(),
  created_at: time(),
})

export const reportShape = z.object({
  from: z.string(),
  to: z.string(),
  rows: z.array(
    z.object({
      country: z.string(),
      country_name: z.string(),
      treatment: z.enum(TAX_TREATMENTS),
      rate: z.number(),
      currency: z.string(),
      net: z.number(),
      tax: z.number(),
      gross: z.number(),
    }),
  ),
  totals: z.array(z.object({ currency: z.string(), net: z.number(), tax: z.number(), gross: z.number() })),
})

export type SettingsChanges = z.output<typeof settingsChanges>
export type InvoiceSettingsView = z.output<typeof settingsShape>
export type InvoiceView = z.output<typeof invoiceShape>
export type VatReport = z.output<typeof reportShape>
