import { headerKey } from '../columns/vocabulary'

const CLOCK = String.raw`(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d)(\.\d{1,9})?)?\s?([AP]M)?\s?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$`
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)${CLOCK}`, 'i')
const YEAR_LAST = new RegExp(String.raw`^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)${CLOCK}`, 'i')

/** A spreadsheet counts days from the end of 1899. */
const DAYS_TO_1970 = 25_569

const pad = (number: number | string) => String(number).padStart(2, '0')

function fromSerial(text: string): string {
  const time = new Date(Math.round((Number(text) - DAYS_TO_1970) * 86_400) * 1000).toISOString()
  return time.slice(0, text.includes('.') ? 19 : 10)
}

const MONTHS = new Map(
  ['en', 'fr', 'de'].flatMap((locale) =>
    (['long', 'short'] as const).flatMap((month) => {
      const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' })
      return Array.from(
        { length: 12 },
        (_, at) => [headerKey(names.format(Date.UTC(2000, at))), at + 1] as const,
      )
    }),
  ),
)

/** `31 Jan 2027`, `31-janv.-27` and `January 31, 2027` become `31.1.2027`. */
const withMonthNumber = (text: string) =>
  text.replace(
    /^(?:(\d\d?)\.?[ -](\p{L}{3,10})\.?|(\p{L}{3,10})\.? (\d\d?),?)[ -](?=\d)/u,
    (_, day, month, monthFirst, dayAfter) =>
      `${day ?? dayAfter}.${MONTHS.get(headerKey(month ?? monthFirst))}.`,
  )

export type DateOrder = 'day_first' | 'month_first'

/** The order that a date proves. 01/02/2027 proves none: it is in January in America, and in February here. */
export function dateOrder(text: string): DateOrder | undefined {
  const [, first = '', second = ''] = YEAR_LAST.exec(text) ?? []
  if (!first) return undefined
  if (text[first.length] === '.' || Number(first) > 12) return 'day_first'
  return Number(second) > 12 ? 'month_first' : undefined
}

function calendarDay(text: string, inFile?: DateOrder) {
  const iso = YEAR_FIRST.exec(text)
  if (iso) return { day: `${iso[1]}-${pad(iso[2] ?? '')}-${pad(iso[3] ?? '')}`, clock: iso.slice(4) }
  const parts = YEAR_LAST.exec(text)
  if (!parts) return undefined
  const [, first = '', second = '', year = ''] = parts
  const order = dateOrder(text) ?? inFile
  if (!order && Number(first) !== Number(second)) return undefined
  const [day, month] = order === 'month_first' ? [second, first] : [first, second]
  return { day: `${year.padStart(4, '20')}-${pad(month)}-${pad(day)}`, clock: parts.slice(4) }
}

function offsetOf(zone = ''): string {
  if (!/^[+-]/.test(zone)) return zone && 'Z'
  return `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
}

/** As ISO 8601; undefined if it is no time, or could be two. A day alone lasts from its first second to its last. */
export function readTime(text: string, edge: 'start' | 'end', order?: DateOrder): string | undefined {
  const found = calendarDay(
    /^[3-7]\d{4}(\.\d+)?$/.test(text) ? fromSerial(text) : withMonthNumber(text),
    order,
  )
  if (!found?.day.startsWith('2')) return undefined
  const [hour, minute, second = '00', fraction = '', half, zone] = found.clock
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const clock = hour ? `${pad(hours)}:${minute}:${second}` : edge === 'end' ? '23:59:59' : '00:00:00'
  const local = `${found.day}T${clock}`
  const time = `${local}${fraction}${offsetOf(zone)}`
  const exists = !Number.isNaN(Date.parse(time)) && new Date(`${local}Z`).toISOString().startsWith(local)
  return exists ? time : undefined
}
