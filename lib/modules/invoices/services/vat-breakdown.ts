import { translate } from '@/lib/i18n/translate'
import { sum } from '@/lib/money/amounts'
import type { InvoiceContent } from '../schema'

export function vatBreakdown({ lines }: InvoiceContent) {
  const rates = [...new Set(lines.map((line) => line.taxRate))].sort((a, b) => b - a)
  return rates.map((rate) => {
    const own = lines.filter((line) => line.taxRate === rate)
    return { rate, net: sum(own.map((line) => line.net)), tax: sum(own.map((line) => line.tax)) }
  })
}

/** Why a sale carries no VAT, if it carries none. The law words it differently for goods and for services. */
export function exemptionOf({ tax, deliveredTo, language }: InvoiceContent) {
  const byTreatment = {
    small_business: 'small_business',
    reverse_charge: deliveredTo ? 'intra_community' : 'reverse_charge',
    export: deliveredTo ? 'export' : 'outside_scope',
  } as const
  const kind =
    tax.treatment in byTreatment ? byTreatment[tax.treatment as keyof typeof byTreatment] : undefined
  return kind && { kind, text: translate(language, `invoices.paper.exempt.${kind}`) }
}
