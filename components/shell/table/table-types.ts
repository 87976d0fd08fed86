import type { ReactNode } from 'react'
import type { Option } from '@/components/ui/inputs'
import type { ActionResult } from '@/lib/next/action-result'

export interface Column<Row> {
  header: string
  cell(row: Row): ReactNode
  /** The operation's `sort` key. */
  sort?: string
  /** For figures. */
  alignEnd?: boolean
  /** Hides the column below this width. What a phone needs belongs in the others. */
  from?: 'sm' | 'md' | 'xl'
}

/** A parameter of the list operation, chosen from a list. */
export interface Filter {
  name: string
  /** What the filter says when it lets everything through: "Any status". */
  label: string
  options: Option[]
}

export interface BulkAction<Row> {
  label: string
  /** Runs for each selected row; the failures are reported together. */
  run(row: Row): Promise<ActionResult<unknown>>
  /** Makes it ask first, with a text that names what will be lost. */
  warning?(rows: Row[]): string
}

/** A list operation's reply. */
export type ListReply<Key extends string, Row> = Record<Key, Row[]> & { total: number }
