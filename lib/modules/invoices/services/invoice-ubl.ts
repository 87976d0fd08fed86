import { element, type Xml, xmlDocument } from '@/lib/documents/xml'
import { COUNTRIES } from '@/lib/i18n/countries'
import { translate } from '@/lib/i18n/translate'
import type { Address, SaleLine } from '@/lib/modules/contracts'
import { currencyDigits, toDecimal } from '@/lib/money/amounts'
import type { Download } from '@/lib/operations/download'
import type { Invoice, InvoiceContent } from '../schema'
import { exemptionOf, vatBreakdown } from './vat-breakdown'

// UBL 2.1 fixes the order of elements. BR-… are the business rules of EN 16931.

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd'

/** VAT category (UNTDID 5305) and exemption reason (VATEX). */
const EXEMPTIONS = {
  small_business: ['E', undefined],
  intra_community: ['K', 'VATEX-EU-IC'],
  reverse_charge: ['AE', 'VATEX-EU-AE'],
  export: ['G', 'VATEX-EU-G'],
  outside_scope: ['O', 'VATEX-EU-O'],
} as const

const field = (
  name: string,
  value: string | number | null | undefined,
  attributes?: Record<string, string>,
) => element(`cbc:${name}`, value === 0 ? '0' : String(value || ''), attributes)

const group = (name: string, ...children: (Xml | false | null | undefined)[]) =>
  element(`cac:${name}`, children)

const scheme = (id: string) => group('TaxScheme', field('ID', id))

const address = (name: string, { street, city, postal_code, country }: Address) =>
  group(
    name,
    field('StreetName', street.replace(/\s*\n\s*/g, ', ')),
    field('CityName', city),
    field('PostalZone', postal_code),
    group('Country', field('IdentificationCode', country)),
  )

/** BR-CO-09: only a number with a country prefix is a VAT identifier. BR-O-02: a sale outside the scope names none. */
function taxNumber(given: string | null, content: InvoiceContent, isSeller: boolean) {
  const number = given?.replace(/\s/g, '').toUpperCase()
  if (!number) return undefined
  const isVat = [...COUNTRIES, 'EL', 'XI'].includes(number.slice(0, 2))
  if (isVat ? exemptionOf(content)?.kind === 'outside_scope' : !isSeller) return undefined
  return group('PartyTaxScheme', field('CompanyID', number), scheme(isVat ? 'VAT' : 'TAX'))
}

function parties(content: InvoiceContent): (Xml | undefined)[] {
  const { seller, buyer } = content
  const contact = (email: string | null) => group('Contact', field('ElectronicMail', email))
  const supplier = group(
    'Party',
    // BR-CO-26 wants some identifier, also of a seller who has given no number.
    group('PartyIdentification', field('ID', seller.code)),
    group('PartyName', field('Name', content.brand)),
    address('PostalAddress', seller.address),
    taxNumber(seller.vatNumber, content, true),
    group(
      'PartyLegalEntity',
      field('RegistrationName', seller.name),
      field('CompanyID', seller.registration),
    ),
    contact(seller.email),
  )
  const customer = group(
    'Party',
    address('PostalAddress', buyer.address),
    taxNumber(content.tax.buyerVatNumber, content, false),
    group('PartyLegalEntity', field('RegistrationName', buyer.address.company ?? buyer.name)),
    contact(buyer.email),
  )
  return [group('AccountingSupplierParty', supplier), group('AccountingCustomerParty', customer)]
}

function taxCategory(name: string, content: InvoiceContent, rate: number) {
  const exemption = exemptionOf(content)
  const [code, reason] = exemption ? EXEMPTIONS[exemption.kind] : [rate > 0 ? 'S' : 'Z']
  const why =
    name === 'TaxCategory'
      ? [field('TaxExemptionReasonCode', reason), field('TaxExemptionReason', exemption?.text)]
      : []
  // BR-O-05: a sale outside the scope has no rate.
  return group(name, field('ID', code), code !== 'O' && field('Percent', rate / 100), ...why, scheme('VAT'))
}

const amountIn = (currency: string) => (name: string, minor: number) =>
  field(name, toDecimal(minor, currency).toFixed(currencyDigits(currency)), { currencyID: currency })

/** The price is that of the whole quantity: one that includes VAT has no exact net price for a single unit. */
function lineOf(content: InvoiceContent, line: SaleLine, at: number) {
  const [amount, quantity] = [amountIn(content.currency), Math.max(line.quantity, 1)]
  const reason = translate(content.language, 'invoices.paper.discount')
  return group(
    content.corrects ? 'CreditNoteLine' : 'InvoiceLine',
    field('ID', at + 1),
    field(content.corrects ? 'CreditedQuantity' : 'InvoicedQuantity', quantity, { unitCode: 'C62' }),
    amount('LineExtensionAmount', line.net),
    line.discount > 0 &&
      group(
        'AllowanceCharge',
        field('ChargeIndicator', 'false'),
        field('AllowanceChargeReasonCode', 95),
        field('AllowanceChargeReason', reason),
        amount('Amount', line.discount),
      ),
    group(
      'Item',
      field('Name', line.name),
      group('SellersItemIdentification', field('ID', line.sku)),
      taxCategory('ClassifiedTaxCategory', content, line.taxRate),
    ),
    group(
      'Price',
      amount('PriceAmount', line.net + line.discount),
      field('BaseQuantity', quantity, { unitCode: 'C62' }),
    ),
  )
}

export function invoiceUbl({ number, issuedOn, net, tax, content }: Invoice): Download {
  const { currency, corrects, deliveredTo } = content
  const [root, amount] = [corrects ? 'CreditNote' : 'Invoice', amountIn(currency)]
  const subtotals = vatBreakdown(content).map((row) =>
    group(
      'TaxSubtotal',
      amount('TaxableAmount', row.net),
      amount('TaxAmount', row.tax),
      taxCategory('TaxCategory', content, row.rate),
    ),
  )
  // BR-IC-11 wants a date for goods sent to a business in another state. Before they have left, a period stands in.
  const needsPeriod = exemptionOf(content)?.kind === 'intra_community' && !content.suppliedOn
  const children = [
    field('CustomizationID', 'urn:cen.eu:en16931:2017'),
    field('ID', number),
    field('IssueDate', issuedOn),
    field(`${root}TypeCode`, corrects ? 381 : 380),
    field('Note', corrects?.reason?.replaceAll('#', '')),
    field('DocumentCurrencyCode', currency),
    needsPeriod && group('InvoicePeriod', field('StartDate', content.orderedOn), field('EndDate', issuedOn)),
    group('OrderReference', field('ID', content.orderNumber)),
    corrects &&
      group(
        'BillingReference',
        group(
          'InvoiceDocumentReference',
          field('ID', corrects.number),
          field('IssueDate', corrects.issuedOn),
        ),
      ),
    ...parties(content),
    group(
      'Delivery',
      field('ActualDeliveryDate', content.suppliedOn),
      deliveredTo && group('DeliveryLocation', address('Address', deliveredTo)),
    ),
    group('TaxTotal', amount('TaxAmount', tax), ...subtotals),
    // Both kinds are issued as the money moves, so nothing is left to pay.
    group(
      'LegalMonetaryTotal',
      amount('LineExtensionAmount', net),
      amount('TaxExclusiveAmount', net),
      amount('TaxInclusiveAmount', net + tax),
      amount('PrepaidAmount', net + tax),
      amount('PayableAmount', 0),
    ),
    ...content.lines.map((line, at) => lineOf(content, line, at)),
  ]
  const namespaces = {
    xmlns: `${UBL}:${root}-2`,
    'xmlns:cac': `${UBL}:CommonAggregateComponents-2`,
    'xmlns:cbc': `${UBL}:CommonBasicComponents-2`,
  }
  return {
    name: `${number}.xml`,
    type: 'application/xml',
    content: xmlDocument(element(root, children, namespaces)),
  }
}
