import { currencyDigits } from '@/lib/money/currency-digits'
import type { Language } from './languages'

/** Browsers have no number or date formats for Luxembourgish; Luxembourg's German ones look the same. */
const LOCALES: Record<Language, string> = { en: 'en-IE', fr: 'fr-FR', de: 'de-DE', lb: 'de-LU' }

/** For new stores, and for pages that belong to no store. */
export const DEFAULT_TIME_ZONE = 'Europe/Luxembourg'

export interface Formats {
  /** `amount` is decimal, as in the API. */
  money(amount: number, currency: string): string
  /** With up to four decimals, for a price that was divided by a quantity. */
  unitPrice(amount: number, currency: string): string
  bytes(count: number): string
  number(value: number): string
  percent(percent: number): string
  date(time: string | Date): string
  dateTime(time: string | Date): string
  /** Day and month of a calendar date such as `2026-03-01`. */
  day(date: string): string
}

function asMoney(currency: string): Intl.NumberFormatOptions {
  const digits = currencyDigits(currency)
  return { style: 'currency', currency, minimumFractionDigits: digits, maximumFractionDigits: digits }
}

/** Making one takes far longer than using it, and a page of products has dozens of prices. */
const moneyFormats = new Map<string, Intl.NumberFormat>()

export function createFormats(language: Language, timeZone: string): Formats {
  const locale = LOCALES[language]
  const date = (time: string | Date, options: Intl.DateTimeFormatOptions) =>
    new Date(time).toLocaleString(locale, { timeZone, ...options })
  return {
    money(amount, currency) {
      const key = `${locale} ${currency}`
      const format = moneyFormats.get(key) ?? new Intl.NumberFormat(locale, asMoney(currency))
      moneyFormats.set(key, format)
      return format.format(amount)
    },
    unitPrice: (amount, currency) =>
      amount.toLocaleString(locale, { ...asMoney(currency), maximumFractionDigits: 4 }),
    bytes(count) {
      const [unit, size] =
        count < 2 ** 20 ? ['kilobyte', Math.ceil(count / 2 ** 10)] : ['megabyte', count / 2 ** 20]
      return size.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 })
    },
    number: (value) => value.toLocaleString(locale),
    percent: (percent) =>
      (percent / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2 }),
    date: (time) => date(time, { dateStyle: 'medium' }),
    dateTime: (time) => date(time, { dateStyle: 'medium', timeStyle: 'short' }),
    day: (day) =>
      date(day, { day: 'numeric', month: language === 'lb' ? 'numeric' : 'short', timeZone: 'UTC' }),
  }
}

/** The calendar date of an instant in a time zone, as `2026-03-01`. */
export const calendarDate = (time: Date, timeZone: string) => time.toLocaleDateString('sv-SE', { timeZone })
