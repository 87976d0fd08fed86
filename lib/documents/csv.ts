import { z } from 'zod'
import type { Download } from '@/lib/operations/download'
import { type Rows, textStream } from './text-stream'

export type Cell = string | number | boolean | null | undefined

/** Part of every export's input. */
export const csvOptions = z.object({
  separator: z
    .enum(['comma', 'semicolon'])
    .default('comma')
    .describe('`semicolon` also writes decimal commas, as French and German Excel expect'),
})

export type CsvOptions = z.input<typeof csvOptions>

/** A spreadsheet would run text that begins like a formula. Text with its own apostrophe gets one too, so that taking one off is always right. */
const NEEDS_APOSTROPHE = /^\s*[=+\-@]|^['\t\r]/

/** Excel would drop a postcode's leading zero, and shorten a barcode to `4.01E+12`. */
const FRAGILE_DIGITS = /^(0\d+|\d{12,})$/

function cell(value: Cell, decimalMark: string): string {
  if (typeof value === 'number') return String(value).replace('.', decimalMark)
  if (typeof value !== 'string') return String(value ?? '')
  const text = NEEDS_APOSTROPHE.test(value) || FRAGILE_DIGITS.test(value) ? `'${value}` : value
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** With a byte order mark, without which Excel does not read UTF-8. */
export function csvFile<Row>(
  name: string,
  rows: Rows<Row>,
  columns: Record<string, (row: Row) => Cell>,
  { separator }: CsvOptions = {},
): Download {
  const [between, decimalMark] = separator === 'semicolon' ? [';', ','] : [',', '.']
  const line = (cells: Cell[]) => `${cells.map((value) => cell(value, decimalMark)).join(between)}\r\n`
  const readers = Object.values(columns)
  const content = textStream(`\ufeff${line(Object.keys(columns))}`, rows, (row) =>
    line(readers.map((read) => read(row))),
  )
  return { name, type: 'text/csv; charset=utf-8', content }
}
