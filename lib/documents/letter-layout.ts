import type { Letter } from './letter'

const [LEFT, RIGHT, TOP, BOTTOM] = [52, 543, 56, 760]
const WIDTH = RIGHT - LEFT
const [INK, MUTED, LINE, TINT] = ['#19191d', '#62626d', '#dcdce1', '#f4f4f6']

interface Style {
  size?: number
  bold?: boolean
  color?: string
  right?: boolean
}

const LABEL: Style = { size: 7.5, color: MUTED }

/** A pen that knows how far down the page it is. */
function penOn(pdf: PDFKit.PDFDocument) {
  const prepare = (width: number, { size = 9, bold, color = INK, right }: Style) => {
    pdf
      .font(bold ? 'bold' : 'plain')
      .fontSize(size)
      .fillColor(color)
    return { width, align: right ? 'right' : 'left', lineGap: 2 } as const
  }
  const printable = (text: string) => text.replace(/(?!\n)\p{Cc}/gu, ' ')
  const pen = {
    y: TOP,
    height: (text: string, width: number, style: Style = {}) =>
      text ? pdf.heightOfString(printable(text), prepare(width, style)) : 0,
    /** Answers where the text ends. */
    write(text: string, x: number, y: number, width: number, style: Style = {}) {
      pdf.text(printable(text), x, y, prepare(width, style))
      return y + pen.height(text, width, style)
    },
    rule: (from = LEFT, color = LINE) =>
      pdf.moveTo(from, pen.y).lineTo(RIGHT, pen.y).lineWidth(0.6).stroke(color),
    /** Turns the page unless `height` still fits, and answers whether it did. */
    makeRoom(height: number) {
      if (pen.y + height <= BOTTOM) return false
      pdf.addPage()
      pen.y = TOP
      return true
    },
  }
  return pen
}

type Pen = ReturnType<typeof penOn>

function heading(pdf: PDFKit.PDFDocument, pen: Pen, { brand, title, number, parties, facts }: Letter): void {
  const brandEnd = pen.write(brand, LEFT, TOP + 3, 270, { size: 16, bold: true })
  const titleEnd = pen.write(title, RIGHT - 210, TOP, 210, { size: 20, right: true })
  pen.y =
    Math.max(
      brandEnd,
      pen.write(number, RIGHT - 210, titleEnd, 210, { size: 10, color: MUTED, right: true }),
    ) + 30

  const sideBySide = (pairs: [string, string][], inset: number, style: Style) => {
    const width = (WIDTH - inset) / pairs.length
    const ends = pairs.map(([label, text], at) => {
      const x = LEFT + inset + at * width
      return pen.write(text, x, pen.write(label, x, pen.y, width - 10, LABEL) + 2, width - 10, style)
    })
    pen.y = Math.max(...ends)
  }
  sideBySide(
    parties.map(({ label, lines }) => [label, lines]),
    0,
    {},
  )
  pen.y += 22
  const width = (WIDTH - 12) / facts.length - 10
  const heights = facts.map(
    ([label, text]) => pen.height(label, width, LABEL) + pen.height(text, width, { bold: true }),
  )
  pdf.roundedRect(LEFT, pen.y, WIDTH, Math.max(...heights) + 20, 5).fill(TINT)
  pen.y += 10
  sideBySide(facts, 12, { bold: true })
  pen.y += 34
}

function table(pen: Pen, { columns, rows }: Letter): void {
  const first = columns.reduce((rest, { width = 0 }) => rest - width, WIDTH)
  const widths = columns.map(({ width }) => width ?? first)
  const heightOf = (cells: string[], style: Style) =>
    Math.max(...cells.map((text, at) => pen.height(text, (widths[at] ?? 0) - 6, style)))
  function line(cells: string[], style: Style) {
    let x = LEFT
    for (const [at, width] of widths.entries()) {
      pen.write(cells[at] ?? '', at > 0 ? x + 6 : x, pen.y, width - 6, { ...style, right: at > 0 })
      x += width
    }
  }
  function header() {
    const headers = columns.map((column) => column.header)
    line(headers, LABEL)
    pen.y += heightOf(headers, LABEL) + 4
    pen.rule(LEFT, INK)
  }

  header()
  for (const { cells, detail = '' } of rows) {
    const name = pen.height(cells[0] ?? '', first - 6)
    const height = Math.max(heightOf(cells, {}), name + pen.height(detail, first - 6, LABEL))
    if (pen.makeRoom(height + 14)) header()
    pen.y += 8
    line(cells, {})
    pen.write(detail, LEFT, pen.y + name, first - 6, LABEL)
    pen.y += height + 6
    pen.rule()
  }
}

function ending(pen: Pen, { totals, notes }: Letter): void {
  const from = RIGHT - 280
  pen.y += 14
  pen.makeRoom(totals.length * 18 + 20)
  for (const { label, value, isStrong } of totals) {
    const style = isStrong ? { size: 12, bold: true } : {}
    if (isStrong) {
      pen.y += 2
      pen.rule(from, INK)
      pen.y += 8
    }
    const labelEnd = pen.write(label, from, pen.y, 170, style)
    pen.y = Math.max(labelEnd, pen.write(value, from + 170, pen.y, 110, { ...style, right: true })) + 4
  }
  pen.y += 20
  for (const paragraph of notes.flatMap((note) => note.split(/\n+/))) {
    pen.makeRoom(pen.height(paragraph, WIDTH))
    pen.y = pen.write(paragraph, LEFT, pen.y, WIDTH) + 6
  }
}

export function layOut(pdf: PDFKit.PDFDocument, letter: Letter): void {
  const pen = penOn(pdf)
  heading(pdf, pen, letter)
  table(pen, letter)
  ending(pen, letter)

  const { count } = pdf.bufferedPageRange()
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page)
    pen.y = BOTTOM + 14
    pen.rule()
    pen.write(letter.footer.replace(/\s*\n\s*/g, ' · '), LEFT, pen.y + 8, WIDTH - 120, { ...LABEL, size: 7 })
    pen.write(`${letter.number} · ${page + 1}/${count}`, RIGHT - 115, pen.y + 8, 115, {
      ...LABEL,
      size: 7,
      right: true,
    })
  }
}
