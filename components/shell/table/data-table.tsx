'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { failureText } from '@/components/call-api'
import { Button } from '@/components/ui/button'
import { CARD } from '@/components/ui/card'
import { classes } from '@/components/ui/classes'
import { EmptyState, type EmptyStateProps } from '@/components/ui/empty-state'
import { Notice } from '@/components/ui/notice'
import { useDashboard } from '../dashboard-context'
import { useIsAttended } from '../use-is-attended'
import { BulkBar } from './bulk-bar'
import { TableRows, type TableRowsProps } from './table-rows'
import { Pagination, TableToolbar } from './table-toolbar'
import type { BulkAction, Filter, ListReply } from './table-types'
import { useTableAddress } from './use-table-address'

interface DataTableProps<Key extends string, Row>
  extends Pick<TableRowsProps<Row>, 'columns' | 'rowKey' | 'rowHref' | 'onOpen'> {
  /** The list operation's path, such as `/orders`, and the key of its items. */
  path: string
  items: Key
  /** The page's own `readList`, so that the first rows come with the page. */
  initial: ListReply<Key, Row>
  /** The operation's default. */
  defaultSort: string
  searchLabel?: string
  filters?: Filter[]
  bulkActions?: BulkAction<Row>[]
  /** Shown while the list has nothing at all. */
  empty: EmptyStateProps
  /** Loads again this often while someone is at the page. */
  refreshMs?: number
}

/** Every list in the dashboards: a column definition over one list operation. */
export function DataTable<Key extends string, Row>(props: DataTableProps<Key, Row>) {
  const { path, columns, rowKey, rowHref, onOpen, filters = [], bulkActions = [] } = props
  const t = useTranslations()
  const { api } = useDashboard()
  const sortKeys = columns.flatMap((column) => column.sort ?? [])
  const address = useTableAddress(filters, sortKeys, props.defaultSort)
  const [firstQuery] = useState(address.query)
  const [selectedKeys, setSelectedKeys] = useState<(string | number)[]>([])

  const {
    data = props.initial,
    error,
    isPlaceholderData,
    refetch,
  } = useQuery({
    queryKey: [path, address.query],
    queryFn: ({ signal }) => api<ListReply<Key, Row>>(`${path}?${address.query}`, undefined, signal),
    initialData: address.query === firstQuery ? props.initial : undefined,
    placeholderData: keepPreviousData,
    refetchInterval: useIsAttended() && props.refreshMs,
  })
  const rows: Row[] = data[props.items]
  const selection = {
    rows: rows.filter((row) => selectedKeys.includes(rowKey(row))),
    set: (chosen: Row[]) => setSelectedKeys(chosen.map(rowKey)),
  }

  if (data.total === 0 && !address.isNarrowed && !isPlaceholderData) {
    return (
      <div className={CARD}>
        <EmptyState {...props.empty} />
      </div>
    )
  }
  return (
    <div className={classes(CARD, 'overflow-hidden')}>
      <TableToolbar searchLabel={props.searchLabel} filters={filters} address={address} />
      {error && (
        <Notice tone="danger" className="m-3">
          {failureText(error, t('common.offline'))}{' '}
          <button type="button" className="font-medium underline" onClick={() => refetch()}>
            {t('common.try_again')}
          </button>
        </Notice>
      )}
      <div aria-busy={isPlaceholderData} className="transition-opacity aria-busy:opacity-60">
        {rows.length > 0 ? (
          <>
            <TableRows
              {...{ rows, columns, rowKey, rowHref, onOpen, address }}
              selection={bulkActions.length > 0 ? selection : undefined}
            />
            <Pagination total={data.total} address={address} />
          </>
        ) : (
          <EmptyState
            icon={<SearchX />}
            title={t('shell.table.no_match')}
            action={<Button onClick={address.clear}>{t('shell.table.clear')}</Button>}
          />
        )}
      </div>
      {selection.rows.length > 0 && (
        <BulkBar rows={selection.rows} actions={bulkActions} onDone={selection.set} />
      )}
    </div>
  )
}
