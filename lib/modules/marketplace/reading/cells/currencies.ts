const CODES = new Set(Intl.supportedValuesOf('currency'))

/** The currencies that a sign can mean, the likeliest first. */
const SIGNS = new Map(
  Object.entries({
    '€': 'EUR',
    EURO: 'EUR',
    EUROS: 'EUR',
    '£': 'GBP EGP',
    $: 'USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD UYU',
    US$: 'USD',
    $US: 'USD',
    C$: 'CAD',
    CA$: 'CAD',
    A$: 'AUD',
    AU$: 'AUD',
    NZ$: 'NZD',
    R$: 'BRL',
    '¥': 'JPY CNY',
    円: 'JPY',
    '₹': 'INR',
    RS: 'INR PKR LKR NPR',
    '₩': 'KRW',
    '₺': 'TRY',
    TL: 'TRY',
    '₽': 'RUB',
    '₴': 'UAH',
    '₪': 'ILS',
    '₫': 'VND',
    '฿': 'THB',
    '₱': 'PHP',
    '₦': 'NGN',
    ZŁ: 'PLN',
    KČ: 'CZK',
    FT: 'HUF',
    LEI: 'RON',
    KR: 'SEK DKK NOK ISK',
    FR: 'CHF',
    SFR: 'CHF',
    FCFA: 'XOF XAF',
    CFA: 'XOF XAF',
    DH: 'MAD AED',
    RP: 'IDR',
  }).map(([sign, codes]) => [sign, codes.split(' ')]),
)

/** The currency that a code or a sign beside a price means. `$` is the store's own, if that is a dollar. */
export function currencyOf(label: string, stores?: string): string | undefined {
  const text = label.toUpperCase().replace(/\.$/, '')
  if (CODES.has(text)) return text
  const codes = SIGNS.get(text)
  if (codes) return codes.find((code) => code === stores) ?? codes[0]
  const code = /^\p{Sc}\s*([A-Z]{3})$|^([A-Z]{3})\s*\p{Sc}$/u.exec(text)
  return code ? currencyOf(code[1] ?? code[2] ?? '') : undefined
}

/** As in `Variant Price USD` or `Preis (€)`. */
export function currencyInHeader(header: string, stores?: string): string | undefined {
  const label = /(?:(?<![a-z])([a-z]{3}|euros?)|(\p{Sc}))[\s)\]]*$/iu.exec(header)
  return label ? currencyOf(label[1] ?? label[2] ?? '', stores) : undefined
}
