import { letterPdf } from '@/lib/documents/letter'
import { countryName } from '@/lib/i18n/countries'
import { createFormats } from '@/lib/i18n/formats'
import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import { type Address, addressLines, type SaleLine } from '@/lib/modules/contracts'
import { describePayment } from '@/lib/modules/payments'
import { toDecimal } from '@/lib/money/amounts'
import type { Invoice } from '../schema'
import { exemptionOf, vatBreakdown } from './vat-breakdown'

const filled = (...texts: (string | false | null | undefined)[]) =>
  texts.filter((text): text is string => Boolean(text))

export function invoicePdf(
  { modules }: Context,
  { type, number, issuedOn, net, tax, content, createdAt }: Invoice,
) {
  const { language, currency, seller, buyer, deliveredTo, corrects, lines } = content
  const formats = createFormats(language, 'UTC')
  const t = (key: string, values?: Record<string, string>) =>
    translate(language, `invoices.paper.${key}`, values)
  const money = (minor: number) => formats.money(toDecimal(minor, currency), currency)
  const postal = (address: Address) => addressLines({ ...address, phone: null }, language)
  const vatLine = (vatNumber: string | null) => vatNumber && `${t('vat_number')} ${vatNumber}`
  const hasDiscounts = lines.some((line) => line.discount > 0)
  const cells = ({ name, quantity, net, discount, taxRate }: SaleLine) => [
    name,
    quantity ? formats.number(quantity) : '',
    quantity ? formats.unitPrice(toDecimal((net + discount) / quantity, currency), currency) : '',
    ...(hasDiscounts ? [discount ? money(-discount) : ''] : []),
    formats.percent(taxRate / 100),
    money(net),
  ]
  const hasName = buyer.address.first_name || buyer.address.last_name || buyer.address.company
  const billTo = filled(!hasName && buyer.name, postal(buyer.address), vatLine(content.tax.buyerVatNumber))
  const exemption = exemptionOf(content)
  const method = describePayment({ modules, language }, content.paymentMethod, []).name

  return letterPdf({
    language,
    date: createdAt,
    title: t(type),
    number,
    brand: content.brand,
    parties: [
      {
        label: t('seller'),
        lines: filled(seller.name, postal(seller.address), vatLine(seller.vatNumber)).join('\n'),
      },
      { label: t('buyer'), lines: billTo.join('\n') },
      ...(deliveredTo && postal(deliveredTo) !== postal(buyer.address)
        ? [{ label: t('delivered_to'), lines: postal(deliveredTo) }]
        : []),
    ],
    facts: [
      [t('date'), formats.date(issuedOn)],
      [t('order'), content.orderNumber],
      corrects
        ? [t('corrects'), `${corrects.number}\n${formats.date(corrects.issuedOn)}`]
        : [
            t(content.suppliedOn ? 'supplied_on' : 'ordered_on'),
            formats.date(content.suppliedOn ?? content.orderedOn),
          ],
      [t('payment'), method],
    ],
    columns: [
      { header: t('item') },
      { header: t('quantity'), width: 48 },
      { header: t('unit_price'), width: 82 },
      ...(hasDiscounts ? [{ header: t('discount'), width: 68 }] : []),
      { header: t('vat'), width: 44 },
      { header: t('net'), width: 82 },
    ],
    rows: lines.map((line) => ({
      cells: cells(line),
      detail: filled(line.sku, line.quantity === 0 && !line.isShipping && t('price_reduction')).join(' · '),
    })),
    totals: [
      { label: t('net_total'), value: money(net) },
      ...vatBreakdown(content).map((row) => ({
        label: t('vat_on', { rate: formats.percent(row.rate / 100), base: money(row.net) }),
        value: money(row.tax),
      })),
      { label: t(corrects ? 'refunded' : 'total'), value: money(net + tax), isStrong: true },
    ],
    notes: filled(
      exemption?.text,
      content.tax.treatment === 'oss' && t('oss', { country: countryName(content.tax.country, language) }),
      corrects ? corrects.reason : t('paid', { date: formats.date(issuedOn) }),
    ),
    footer: filled(
      seller.name,
      seller.registration,
      vatLine(seller.vatNumber),
      seller.email,
      content.footer,
    ).join('\n'),
  })
}
