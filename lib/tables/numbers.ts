export type DecimalMark = '.' | ','

export interface WrittenNumber {
  /** The digits with their marks and sign, without spaces. */
  figure: string
  /** What stands before or after them: a currency or a unit. */
  label: string
  /** The decimal mark that it proves; `either` for `1,800`; undefined for `1800`. */
  mark?: DecimalMark | 'either'
}

const MAX_LENGTH = 60

const LABELLED =
  /^([-−]?)([^\d.,−-]*|[A-Za-z]{1,3}\.\s+|(?:Fr|Rs|kr)\.)([-−]?)([\d.,](?:[\d.,\s'’]*\d)?)(?:[.,](?:-{1,2}|–)?)?\s*(\D*|m2)$/

const GROUPED = { '.': /^\d{1,3}(,\d{2,3})*,\d{3}(\.\d+)?$/, ',': /^\d{1,3}(\.\d{3})+(,\d+)?$/ }

function markOf(digits: string): WrittenNumber['mark'] | null {
  if (/^\d+$/.test(digits)) return undefined
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return 'either'
  if (/^\d*\.\d+$/.test(digits) || GROUPED['.'].test(digits)) return '.'
  return /^\d*,\d+$/.test(digits) || GROUPED[','].test(digits) ? ',' : null
}

/** Takes apart `12,50`, `1.234,50 €`, `CHF 1'234.50` or `12,-`. Undefined if it is not one number. */
export function splitNumber(text: string): WrittenNumber | undefined {
  if (/^(\d{1,15}|\d(\.\d{1,20})?e[+-]?\d\d?)$/i.test(text)) return { figure: text, label: '' }
  if (/^\d{1,15}\.\d\d?$/.test(text)) return { figure: text, label: '', mark: '.' }
  if (text.length > MAX_LENGTH) return undefined
  // The French write 12€50.
  const plain = text
    .normalize('NFKC')
    .replace(/^\+/, '')
    .replace(/(?<=\d)€(\d\d)$/, ',$1 €')
  const parts = LABELLED.exec(plain)
  if (!parts) return undefined
  const [, early, before = '', late, written = '', after = ''] = parts
  const isSpaced = /[\s'’]/.test(written)
  if (isSpaced && !/^\d{1,3}([\s'’]\d{3})+([.,]\d+)?$/.test(written)) return undefined
  const digits = written.replace(/[\s'’]/g, '')
  const mark = markOf(digits)
  if (mark === null) return undefined
  return { figure: `${early || late ? '-' : ''}${digits}`, label: `${before.trim()} ${after}`.trim(), mark }
}

/** `fallback` counts only where the number itself leaves doubt. */
export function numberValue({ figure, mark }: WrittenNumber, fallback: DecimalMark): number {
  if (!mark) return Number(figure)
  const isComma = (mark === 'either' ? fallback : mark) === ','
  return Number(isComma ? figure.replaceAll('.', '').replace(',', '.') : figure.replaceAll(',', ''))
}

/** What the numbers of one column say about its decimal mark. */
export class MarkEvidence {
  readonly proven = new Set<DecimalMark>()
  /** The first number that could be read either way. */
  doubt?: { line: number; value: string }

  note({ mark }: WrittenNumber, line: number, value: string) {
    if (mark === 'either') this.doubt ??= { line, value }
    else if (mark) this.proven.add(mark)
  }
}

/** The one mark that these columns prove, unless they prove none or both. */
export function provenMark(columns: MarkEvidence[]): DecimalMark | undefined {
  const marks = new Set(columns.flatMap((column) => [...column.proven]))
  return marks.size === 1 ? [...marks][0] : undefined
}
