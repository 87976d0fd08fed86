'use client'

import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import type { MouseEvent, ReactNode } from 'react'
import { classes } from '@/components/ui/classes'
import { Checkbox } from '@/components/ui/inputs'
import { mayLeavePage } from '../form/use-leave-warning'
import type { Column } from './table-types'
import type { TableAddress } from './use-table-address'

const FROM = { sm: 'max-sm:hidden', md: 'max-md:hidden', xl: 'max-xl:hidden' }

const cellClasses = ({ from, alignEnd }: Pick<Column<never>, 'from' | 'alignEnd'>) =>
  classes(
    'px-2 first:pl-4 last:pr-4 sm:px-3',
    from && FROM[from],
    alignEnd ? 'text-right tabular-nums' : 'text-left',
  )

function HeaderCell<Row>({ column, address }: { column: Column<Row>; address?: TableAddress }) {
  const { header, sort } = column
  const direction =
    address?.sort === sort ? 'ascending' : address?.sort === `-${sort}` ? 'descending' : undefined
  const Icon = direction === 'ascending' ? ArrowUp : direction ? ArrowDown : ChevronsUpDown
  return (
    <th
      scope="col"
      aria-sort={sort ? direction : undefined}
      className={classes(cellClasses(column), 'h-10 font-medium whitespace-nowrap')}
    >
      {sort && address ? (
        <button
          type="button"
          onClick={() => address.change({ sort: direction === 'ascending' ? `-${sort}` : sort })}
          className={classes(
            'inline-flex min-h-6 items-center gap-1 rounded hover:text-ink',
            direction && 'text-ink',
          )}
        >
          {header}
          <Icon className={classes('size-3', !direction && 'opacity-50')} />
        </button>
      ) : (
        header
      )}
    </th>
  )
}

export interface TableRowsProps<Row> {
  rows: Row[]
  columns: Column<Row>[]
  rowKey(row: Row): string | number
  /** The first column becomes a link, and a click anywhere on the row follows it. */
  rowHref?(row: Row): string
  /** The same for a row that has no page, and opens in a dialog. */
  onOpen?(row: Row): void
  address?: TableAddress
  selection?: { rows: Row[]; set(rows: Row[]): void }
}

/** The table itself. On its own it suits a short list that needs no search or paging. */
export function TableRows<Row>(props: TableRowsProps<Row>) {
  const { rows, columns, rowKey, rowHref, onOpen, address, selection } = props
  const [t, router] = [useTranslations('shell.table'), useRouter()]

  const follow = (event: MouseEvent<HTMLElement>, row: Row) => {
    const target = event.target as Element
    // A dialog's clicks bubble here through React, though it is elsewhere in the page.
    const isPlain = event.currentTarget.contains(target) && !target.closest('a, button, input, label')
    if (!isPlain || window.getSelection()?.toString()) return
    if (rowHref && mayLeavePage()) router.push(rowHref(row))
    onOpen?.(row)
  }
  const box = (label: string, own: Row[]): ReactNode => {
    const checked = own.every((row) => selection?.rows.includes(row))
    const others = selection?.rows.filter((row) => !own.includes(row)) ?? []
    return (
      <Checkbox
        aria-label={label}
        checked={checked}
        onChange={() => selection?.set(checked ? others : [...others, ...own])}
      />
    )
  }

  return (
    <div className="relative overflow-x-auto">
      <table className="w-full text-sm">
        <thead className="bg-sunken/50 text-xs text-muted">
          <tr>
            {selection && <th className="w-9 pl-4 text-left">{box(t('select_all'), rows)}</th>}
            {columns.map((column) => (
              <HeaderCell key={column.header} column={column} address={address} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={rowKey(row)}
              onClick={(event) => follow(event, row)}
              className={classes(
                'border-t transition-colors has-checked:bg-accent/5',
                (rowHref || onOpen) && 'cursor-pointer hover:bg-sunken/60',
              )}
            >
              {selection && <td className="pl-4">{box(t('select_row'), [row])}</td>}
              {columns.map((column, index) => (
                <td key={column.header} className={classes(cellClasses(column), 'h-13 py-2')}>
                  {index === 0 && rowHref ? (
                    <Link href={rowHref(row)} prefetch={false} className="block rounded font-medium">
                      {column.cell(row)}
                    </Link>
                  ) : index === 0 && onOpen ? (
                    <button
                      type="button"
                      aria-haspopup="dialog"
                      onClick={() => onOpen(row)}
                      className="block rounded text-left"
                    >
                      {column.cell(row)}
                    </button>
                  ) : (
                    column.cell(row)
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

/** A row's name, with a picture before it and a quieter line below. */
export function NameCell({ lead, name, detail }: { lead?: ReactNode; name: ReactNode; detail?: ReactNode }) {
  return (
    <span className="flex items-center gap-3">
      {lead}
      <span className="min-w-0">
        <span className="line-clamp-2 font-medium wrap-anywhere">{name}</span>
        {detail && (
          <span className="line-clamp-1 text-[0.8125rem] font-normal break-all text-muted">{detail}</span>
        )}
      </span>
    </span>
  )
}
