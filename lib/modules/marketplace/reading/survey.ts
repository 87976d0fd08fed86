import type { Language } from '@/lib/i18n/languages'
import type { Drafts } from './drafts'

export const KINDS = ['products', 'customers', 'stock'] as const

export type Kind = (typeof KINDS)[number]

/** `table` is any other CSV or workbook. */
export const FORMATS = ['stoa', 'shopify', 'woocommerce', 'google', 'table'] as const

export type Format = (typeof FORMATS)[number]

export interface ReadOptions<K extends Kind = Kind> {
  kind: K
  /** Of the texts whose column names none. */
  language: Language
  /** The store's. It chooses among price columns, and says how many decimals a price can have. */
  currency?: string
  /** Also for what a workbook unpacks to. */
  limitMb: number
  /** Corrections to the proposal, by column name; null ignores a column. Names that the file lacks are passed over. */
  mapping?: Record<string, string | null>
  /** By column name, or `*` for all. It counts only where the column's own numbers leave doubt. */
  decimalMarks?: Record<string, '.' | ','>
}

export interface Column {
  /** Its header, trimmed, and made unique and non-empty. */
  name: string
  /** One of the kind's fields, or null if it is ignored. */
  field: string | null
  /** Up to three different values, shortened. */
  samples: string[]
}

export type Question =
  /** No column is mapped to any of these fields, and one must be. */
  | { type: 'mapping'; fields: string[] }
  /** Such as `1,800`, with nothing in the file to tell 1800 from 1.8. */
  | { type: 'number_format'; column: string; line: number; value: string }

/** What a first pass over a file finds. It is plain JSON. */
export interface Survey {
  format: Format
  /** Such as `utf-8`; null for a workbook. */
  encoding: string | null
  rows: number
  columns: Column[]
  /** Those that its prices name. */
  currencies: string[]
  /** While there are any, the file cannot be read. */
  questions: Question[]
}

/** An error is a row that was left out; a warning, one that went in. Its text is the message `marketplace.issues.{code}`. */
export interface Issue {
  severity: 'error' | 'warning'
  code: string
  /** Null for what concerns the whole file. */
  line: number | null
  column: string | null
  /** For the message. `value` is the cell, shortened. */
  values?: Record<string, string | number>
  /** The product's, where it is known. */
  key?: string
}

export type Finding<K extends Kind> = { draft: Drafts[K] } | { issue: Issue }

export interface OpenedFile<K extends Kind> {
  survey: Survey
  /** A second pass. Each key comes once, with all its rows, wherever they stand in the file. */
  read(): AsyncIterable<Finding<K>>
}
