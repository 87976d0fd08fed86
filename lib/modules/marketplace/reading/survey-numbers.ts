import { currencyDigits } from '@/lib/money/currency-digits'
import { type DecimalMark, MarkEvidence, provenMark, type WrittenNumber } from '@/lib/tables/numbers'
import { currencyOf } from './cells/currencies'
import type { Entry } from './cells/entry'
import { weightUnit } from './cells/units'
import type { Layout, Source } from './columns/layout'
import { headerWords } from './columns/vocabulary'
import type { Field } from './fields'
import type { Issue, Question } from './survey'

const MONEY: Field[] = ['price', 'sale_price', 'compare_at_price', 'discount_amount', 'surcharge']
const COUNTS: Field[] = ['stock', 'quantity', 'min_quantity', 'max_quantity']
const OTHERS: Field[] = ['weight', 'measure_amount', 'discount_percent']

/** Few things in a parcel weigh this many kilograms. */
const LIKELY_GRAMS = 100

class NumberColumn extends MarkEvidence {
  /** The mark that its doubtful numbers would have, by what they count: nobody stocks 1.8 chairs. */
  implied?: DecimalMark
  largestBare = 0
  hasFractions = false

  constructor(readonly source: Source) {
    super()
  }
}

/** Learns from all rows how each column writes its numbers, and which currencies the prices name. */
export class NumberSurvey {
  readonly currencies = new Set<string>()
  private readonly columns: NumberColumn[]

  constructor(private readonly layout: Layout) {
    const fields = [...MONEY, ...COUNTS, ...OTHERS]
    this.columns = layout.sources
      .filter(({ field }) => fields.includes(field))
      .map((source) => new NumberColumn(source))
  }

  note(entry: Entry) {
    for (const column of this.columns) {
      const { source } = column
      const text = entry.at(source)
      const written = text ? entry.written({ source, text }) : undefined
      if (!written) continue
      column.note(written, entry.line, text)
      let digits = COUNTS.includes(source.field) ? 0 : undefined
      if (MONEY.includes(source.field)) digits = this.noteCurrency(entry, source, written)
      if (written.mark === 'either') column.implied ??= impliedMark(written, source, digits)
      if (source.field === 'weight' && !written.label && !entry.cell('weight_unit')) {
        column.largestBare = Math.max(
          column.largestBare,
          Number.parseFloat(written.figure.replace(',', '.')) || 0,
        )
        column.hasFractions ||= /[.,]\d*[1-9]/.test(written.figure)
      }
    }
  }

  /** Gives each column its decimal mark and unit, and answers what remains to ask or to say. */
  settle(): { questions: Question[]; issues: Issue[] } {
    const questions: Question[] = []
    for (const column of this.columns) {
      const mark = this.markOf(column)
      if (mark) column.source.mark = mark
      else if (column.doubt)
        questions.push({ type: 'number_format', column: column.source.name, ...column.doubt })
    }
    return { questions, issues: this.columns.flatMap(settleUnit) }
  }

  private noteCurrency(entry: Entry, source: Source, { label }: WrittenNumber): number | undefined {
    const stores = this.layout.options.currency
    const named = currencyOf(label || entry.text('currency'), stores) ?? source.currency
    if (named) this.currencies.add(named)
    const currency = named ?? stores
    return currency ? currencyDigits(currency) : undefined
  }

  private markOf(column: NumberColumn): DecimalMark | undefined {
    const { format, options } = this.layout
    const answers = new Map(Object.entries(options.decimalMarks ?? {}))
    const told = provenMark([column]) ?? answers.get(column.source.name) ?? answers.get('*')
    if (told || column.proven.size > 1) return told
    const inFile = provenMark(this.columns)
    const written = column.doubt?.value.includes(',') ? ',' : '.'
    // Stoa never groups digits, so whichever mark a number has is its decimal one.
    if (format === 'stoa') return column.implied ?? inFile ?? written
    const { field } = column.source
    if (MONEY.includes(field)) {
      const inPrices = provenMark(this.columns.filter(({ source }) => MONEY.includes(source.field)))
      // A weight of 0.5 shows that 1,800 is a thousand and more, but not that a price has three decimals.
      return column.implied ?? inPrices ?? (inFile === written ? undefined : inFile)
    }
    const isSpecified = format !== 'table' && written === '.' && !COUNTS.includes(field)
    return inFile ?? column.implied ?? (isSpecified ? '.' : undefined)
  }
}

function impliedMark({ figure }: WrittenNumber, source: Source, digits?: number): DecimalMark | undefined {
  const [written, other] = figure.includes(',') ? ([',', '.'] as const) : (['.', ','] as const)
  if (digits === 0 && (!figure.endsWith('000') || MONEY.includes(source.field))) return other
  return digits === 3 && written === '.' ? written : undefined
}

function settleUnit({ source, largestBare, hasFractions }: NumberColumn): Issue[] {
  if (source.field !== 'weight') return []
  source.unit = source.qualifier ?? headerWords(source.name).map(weightUnit).findLast(Boolean)
  if (source.unit) return []
  source.unit = largestBare >= LIKELY_GRAMS && !hasFractions ? 'g' : 'kg'
  if (!largestBare) return []
  return [
    {
      severity: 'warning',
      code: 'weight_unit_assumed',
      line: null,
      column: source.name,
      values: { unit: source.unit },
    },
  ]
}
