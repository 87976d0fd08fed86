import { posix } from 'node:path'
import type { Shelf } from './shelf'
import { isBlank, MAX_COLUMNS, type Row } from './table'
import { walkXml } from './walk-xml'
import type { Archive } from './workbook-archive'

const MAX_SHEETS = 1000

/** Excel writes a carriage return as `_x000D_`. */
const unescapeText = (text: string) =>
  text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

async function elementsNamed(wanted: string, pieces: AsyncIterable<string>) {
  const found: Record<string, string>[] = []
  const open = (name: string, attributes: Record<string, string>) => {
    if (name === wanted && found.length < MAX_SHEETS) found.push(attributes)
  }
  for await (const _ of walkXml(pieces, { open, text() {}, close() {} }));
  return found
}

/** The visible sheets, in the order of their tabs, and the part that holds their texts. */
export async function workbookParts(archive: Archive) {
  const links = await elementsNamed('Relationship', archive.text('xl/_rels/workbook.xml.rels'))
  const partOf = (link?: Record<string, string>) => link?.Target && posix.resolve('/xl', link.Target).slice(1)
  const sheets = (await elementsNamed('sheet', archive.text('xl/workbook.xml'))).flatMap((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1]
    const part = partOf(links.find((link) => link.Id === id))
    return part && !/hidden/i.test(sheet.state ?? '') ? [{ name: sheet.name ?? '', part }] : []
  })
  return { sheets, strings: partOf(links.find((link) => link.Type?.endsWith('/sharedStrings'))) }
}

/** Gathers a cell's text, without its formula or the pronunciation that Japanese workbooks add. */
function cellText() {
  let [text, isInside, isPhonetic] = ['', false, false]
  return {
    mark(name: string, isOpen: boolean) {
      if (name === 'rPh') isPhonetic = isOpen
      else if (name === 't' || name === 'v') isInside = isOpen && !isPhonetic
    },
    add(piece: string) {
      if (isInside) text += piece
    },
    take() {
      const whole = unescapeText(text)
      text = ''
      return whole
    },
  }
}

export async function shelveStrings(pieces: AsyncIterable<string>, shelf: Shelf) {
  const text = cellText()
  const walk = walkXml(pieces, {
    open: (name) => text.mark(name, true),
    text: text.add,
    close: (name) => (name === 'si' ? shelf.put(text.take()) : text.mark(name, false)),
  })
  for await (const _ of walk);
}

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0]
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined
}

/** As the spreadsheet shows it: 19.9 is stored as 19.899999999999999. */
const shownNumber = (stored: string) =>
  /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)))

export async function* sheetRows(pieces: AsyncIterable<string>, strings: Shelf): AsyncGenerator<Row[]> {
  const rows: Row[] = []
  const text = cellText()
  let row: Row & { numeric: number[] } = { line: 0, cells: [], numeric: [] }
  let [column, type] = [-1, 'n']
  const endCell = () => {
    let value = text.take()
    if (!value || column > MAX_COLUMNS) return
    if (type === 's') value = strings.get(Number(value)) ?? ''
    else if (type === 'b') value = value === '1' ? 'true' : 'false'
    else if (type === 'n' && Number.isFinite(Number(value))) {
      value = shownNumber(value)
      row.numeric.push(column)
    }
    while (row.cells.length < column) row.cells.push('')
    row.cells[column] = value
  }
  const walk = walkXml(pieces, {
    open(name, attributes) {
      if (name === 'row') {
        row = {
          line: Math.max(row.line + 1, Number.parseInt(attributes.r ?? '', 10) || 0),
          cells: [],
          numeric: [],
        }
        column = -1
      } else if (name === 'c') {
        column = columnOf(attributes.r) ?? column + 1
        type = attributes.t ?? 'n'
      } else text.mark(name, true)
    },
    text: text.add,
    close(name) {
      if (name === 'c') endCell()
      else if (name !== 'row') text.mark(name, false)
      else if (!isBlank(row.cells)) rows.push(row)
    },
  })
  for await (const _ of walk) yield rows.splice(0)
}
