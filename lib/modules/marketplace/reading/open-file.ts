import { openTable } from '@/lib/tables/open-table'
import { Pace } from '@/lib/tables/pace'
import { detach, type Row, type Table } from '@/lib/tables/table'
import { cleanText, excerptOf } from './cells/text'
import { checkRow } from './check-row'
import { knowsColumn } from './columns/header-meaning'
import { Layout } from './columns/layout'
import { proposeMapping } from './columns/propose-mapping'
import { recogniseFormat, refuseOtherKind } from './columns/recognise-format'
import { customerReader } from './customer-reader'
import { decimalMarkNeeded, explainFailure, mappingNeeded, tooManyRows } from './errors'
import type { KindReader } from './kind-reader'
import { productReader } from './products/product-reader'
import { stockReader } from './stock-reader'
import type { Column, Finding, Issue, Kind, OpenedFile, Question, ReadOptions, Survey } from './survey'
import { NumberSurvey } from './survey-numbers'

/** The survey keeps a few words for each row, so this bounds its memory. */
const MAX_ROWS = 1_000_000

const ROWS_SAMPLED = 2000

const READERS: { [K in Kind]: (layout: Layout) => KindReader<K> } = {
  products: productReader,
  customers: customerReader,
  stock: stockReader,
}

function addSamples(columns: Column[], { cells }: Row) {
  for (const [at, { samples }] of columns.entries()) {
    const sample = samples.length < 3 && cells[at] && excerptOf(cleanText(cells[at]))
    if (sample && !samples.includes(sample)) samples.push(detach(sample))
  }
}

/** Throws the first open question as an error that says how to answer it. */
function refuseOpenQuestions({ questions: [question], columns }: Survey) {
  if (question?.type === 'number_format')
    throw decimalMarkNeeded({ column: question.column, line: question.line, value: question.value })
  if (!question) return
  const names = columns.slice(0, 12).map(({ name }) => excerptOf(name))
  throw mappingNeeded({ fields: question.fields.join(', '), columns: names.join(', ') })
}

function layoutOf(table: Table, options: ReadOptions): Layout {
  refuseOtherKind(options.kind, table.header)
  const format = recogniseFormat(options.kind, table.header, table.container === 'feed')
  return new Layout(format, options, proposeMapping(table.header, format, options))
}

async function surveyFile<K extends Kind>(table: Table, options: ReadOptions<K>): Promise<OpenedFile<K>> {
  const layout = layoutOf(table, options)
  const reader = READERS[options.kind](layout)
  const entryOf = (row: Row) => checkRow(row, layout, table.header, table.container === 'text')
  const columns = layout.columns.map(({ name, field }): Column => ({ name, field, samples: [] }))
  const numbers = new NumberSurvey(layout)
  const pace = new Pace()
  let rows = 0
  for await (const batch of table.rows())
    for (const row of batch) {
      if (++rows > MAX_ROWS) throw tooManyRows({ maximum: MAX_ROWS })
      if (rows <= ROWS_SAMPLED) addSamples(columns, row)
      const entry = entryOf(row)
      if (!entry.isRefused) numbers.note(entry)
      reader.note?.(entry)
      if (pace.isDue()) await pace.rest()
    }
  const settled = numbers.settle()
  const remarks: Issue[] = [...settled.issues, ...((await reader.settle?.()) ?? [])]
  if (table.otherSheets?.length) {
    const value = excerptOf(cleanText(table.otherSheets.join(', ')))
    remarks.push({ severity: 'warning', code: 'other_sheets', line: null, column: null, values: { value } })
  }
  // A feed without items has no columns to map.
  const unmapped = columns.length ? reader.needs.filter((fields) => !layout.has(...fields)) : []
  const survey: Survey = {
    format: layout.format,
    encoding: table.encoding,
    rows,
    columns,
    currencies: [...numbers.currencies].sort(),
    questions: [...unmapped.map((fields): Question => ({ type: 'mapping', fields })), ...settled.questions],
  }

  async function* read(): AsyncGenerator<Finding<K>> {
    refuseOpenQuestions(survey)
    if (rows) yield* remarks.map((issue) => ({ issue }))
    const pass = reader.start()
    try {
      for await (const batch of table.rows())
        for (const row of batch) {
          for (const finding of pass.read(entryOf(row))) yield finding
          if (pace.isDue()) await pace.rest()
        }
    } catch (error) {
      throw explainFailure(error, options.limitMb)
    } finally {
      pass.close?.()
    }
  }
  return { survey, read }
}

/** Surveys a merchant's file. If it cannot be read at all, the error names the cause. */
export async function openFile<K extends Kind>(
  path: string,
  options: ReadOptions<K>,
): Promise<OpenedFile<K>> {
  try {
    const table = await openTable(path, { limitBytes: options.limitMb * 2 ** 20, knows: knowsColumn })
    return await surveyFile(table, options)
  } catch (error) {
    throw explainFailure(error, options.limitMb)
  }
}
