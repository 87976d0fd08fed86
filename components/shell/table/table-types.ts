import type { ReactNode } from 'react'
import type { Option } from '@/components/ui/inputs'
import type { ActionResult } from '@/lib/next/action-result'
import type { Pickable } from '../form/picker'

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

interface FilterBase {
  name: string
  /** What the filter says when it lets everything through: "Any status". */
  label: string
}

/** An id, chosen by searching. */
export interface PickFilter extends FilterBase {
  kind: 'pick'
  search(text: string): Promise<Pickable[]>
  /** Names the id that came with the address. */
  find(id: number): Promise<Pickable | undefined>
}

/** A parameter of the list operation: one of a few options, a calendar date labelled "From" or the like, or an id. */
export type Filter =
  (FilterBase & { kind?: 'select'; options: Option[] }) | (FilterBase & { kind: 'date' }) | PickFilter

export interface RowByRowAction<Row> {
  label: string
  /** Runs for each selected row; the failures are reported together. */
  run(row: Row): Promise<ActionResult<unknown>>
  /** Makes it ask first, with a text that names what will be lost. */
  warning?(rows: Row[]): string
}

/** One call for all the rows, after a `FormDialog` that has this `onClose`, and `onDone` as its `onSaved`. */
interface DialogAction<Row> {
  label: string
  dialog(rows: Row[], onClose: () => void, onDone: () => void): ReactNode
}

export type BulkAction<Row> = RowByRowAction<Row> | DialogAction<Row>

/** A list operation's reply. */
export type ListReply<Key extends string, Row> = Record<Key, Row[]> & { total: number }
