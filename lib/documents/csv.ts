import type { Download } from '@/lib/operations/download'

type Cell = string | number | null | undefined

/** A spreadsheet would run text that begins like a formula; after an apostrophe it shows it. */
function cell(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '')
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** With a byte order mark, without which Excel does not read UTF-8. */
export function csvFile<Row>(
  name: string,
  rows: Row[],
  columns: Record<string, (row: Row) => Cell>,
): Download {
  const lines = [Object.keys(columns), ...rows.map((row) => Object.values(columns).map((read) => read(row)))]
  const content = `\ufeff${lines.map((line) => `${line.map(cell).join()}\r\n`).join('')}`
  return { name, type: 'text/csv; charset=utf-8', content }
}
