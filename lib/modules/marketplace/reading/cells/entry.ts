import { numberValue, splitNumber, type WrittenNumber } from '@/lib/tables/numbers'
import { detach, type Row } from '@/lib/tables/table'
import type { Layout, Source } from '../columns/layout'
import type { Field } from '../fields'
import type { IssueCode } from '../issue-codes'
import type { Issue } from '../survey'
import { cleanText, excerptOf, shorten } from './text'

/** A column and its text in one row. */
export interface Cell {
  source: Source
  text: string
}

/** These may begin with an apostrophe of their own, as in “'70s lamp”. */
const PROSE = /title|description|name|brand|tags|categor|option|alts|street|city|company/

function unguard(text: string, source: Source, isOwn: boolean): string {
  if (text[0] === '=') return isOwn ? text : (/^="([^"]*)"$/.exec(text)?.[1]?.trim() ?? text)
  if (text[0] !== "'") return text
  const isGuard = isOwn || !PROSE.test(source.field) || /^'(\s*[=+\-@]|[\d.,]+$)/.test(text)
  return isGuard ? text.slice(1).trim() : text
}

/** A row, read through its file's layout. What is wrong with it gathers in `issues`. */
export class Entry {
  readonly line: number
  readonly issues: Issue[] = []
  private readonly texts: string[] = []

  constructor(
    readonly row: Row,
    readonly layout: Layout,
  ) {
    this.line = row.line
  }

  at(source: Source): string {
    const raw = this.row.cells[source.index]
    if (!raw) return ''
    const isOwn = this.layout.format === 'stoa'
    const text =
      this.texts[source.index] ?? unguard(cleanText(isOwn ? raw : raw.replace(/\r\n?/g, '\n')), source, isOwn)
    this.texts[source.index] = text
    return text
  }

  /** The first of a field's cells that is filled. */
  cell(field: Field): Cell | undefined {
    for (const source of this.layout.all(field)) {
      const text = this.at(source)
      if (text) return { source, text }
    }
    return undefined
  }

  cells(field: Field): Cell[] {
    return this.layout
      .all(field)
      .map((source) => ({ source, text: this.at(source) }))
      .filter(({ text }) => text)
  }

  text(field: Field): string {
    return this.cell(field)?.text ?? ''
  }

  /** The cell's text, or a part of it, within a limit of Stoa's. */
  fit(cell: Cell, maximum: number, text = cell.text): string {
    if (text.length > maximum) this.warn('shortened', { ...cell, text }, { maximum })
    return shorten(text, maximum)
  }

  fitted(field: Field, maximum: number): string | undefined {
    const cell = this.cell(field)
    return cell && this.fit(cell, maximum)
  }

  /** A cell that holds one of a few words. */
  choice<Value>(cell: Cell | undefined, read: (text: string) => Value | undefined): Value | undefined {
    const value = cell && read(cell.text)
    if (cell && value === undefined) this.warn('unknown_value', cell)
    return value
  }

  written({ source, text }: Cell): WrittenNumber | undefined {
    if (!this.row.numeric?.includes(source.index)) return splitNumber(text)
    return { figure: text, label: '' }
  }

  number(cell: Cell): { value: number; label: string } | undefined {
    const written = this.written(cell)
    return written && { value: numberValue(written, cell.source.mark), label: written.label }
  }

  warn(code: IssueCode, about?: Cell | Field, values?: Issue['values']): undefined {
    this.report('warning', code, about, values)
  }

  /** The row is left out, so its warnings no longer matter. */
  refuse(code: IssueCode, about?: Cell | Field, values?: Issue['values']): undefined {
    if (this.isRefused) return
    this.issues.length = 0
    this.report('error', code, about, values)
  }

  get isRefused() {
    return this.issues[0]?.severity === 'error'
  }

  private report(
    severity: Issue['severity'],
    code: IssueCode,
    about?: Cell | Field,
    values?: Issue['values'],
  ) {
    if (this.isRefused) return
    const cell = typeof about === 'string' ? this.cell(about) : about
    const source = cell?.source ?? (typeof about === 'string' ? this.layout.all(about)[0] : undefined)
    const column = source?.name ?? null
    if (this.issues.some((issue) => issue.code === code && issue.column === column)) return
    const value = detach(excerptOf(cell?.text ?? ''))
    this.issues.push({ severity, code, line: this.line, column, values: { value, ...values } })
  }
}
