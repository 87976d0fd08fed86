'use client'

import { ChevronLeft, ChevronRight, ListFilter, Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useEffect, useRef, useState } from 'react'
import { Button } from '@/components/ui/button'
import { Input } from '@/components/ui/inputs'
import { PAGE_SIZE } from '@/lib/routing/paging'
import { TableFilter } from './table-filter'
import type { Filter } from './table-types'
import type { TableAddress } from './use-table-address'

/** More than this would fill a phone's screen, so there they open on demand. */
const MAX_OPEN_FILTERS = 3

function SearchBox({ label, address }: { label: string; address: TableAddress }) {
  // While someone types, their text wins over the address, which follows a moment later.
  const [typed, setTyped] = useState<string>()
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(timer.current), [])
  useEffect(() => {
    if (typed === address.search) setTyped(undefined)
  }, [typed, address.search])

  const type = (search: string) => {
    setTyped(search)
    clearTimeout(timer.current)
    timer.current = setTimeout(() => address.change({ search }, { replace: true }), 200)
  }
  return (
    <div className="relative mr-auto w-full sm:w-auto sm:max-w-80 sm:grow sm:basis-44">
      <Search className="pointer-events-none absolute top-1/2 left-3 size-4 -translate-y-1/2 text-muted" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        value={typed ?? address.search}
        onChange={(event) => type(event.target.value)}
        className="pl-9 text-ellipsis"
      />
    </div>
  )
}

export function TableToolbar({
  searchLabel,
  filters,
  address,
}: {
  searchLabel?: string
  filters: Filter[]
  address: TableAddress
}) {
  const t = useTranslations('shell.table')
  const [isOpen, setOpen] = useState(false)
  if (!searchLabel && filters.length === 0) return null
  const areMany = filters.length > MAX_OPEN_FILTERS
  return (
    <div className="flex flex-wrap gap-2 border-b p-3">
      {searchLabel && <SearchBox label={searchLabel} address={address} />}
      {areMany && (
        <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} className="w-full sm:hidden">
          <ListFilter />
          {t('filters', { count: Object.keys(address.chosen).length })}
        </Button>
      )}
      <div className={areMany && !isOpen ? 'contents max-sm:hidden' : 'contents'}>
        {filters.map((filter) => (
          <TableFilter
            key={filter.name}
            filter={filter}
            value={address.chosen[filter.name] ?? ''}
            onChange={(value) => address.change({ [filter.name]: value })}
          />
        ))}
      </div>
    </div>
  )
}

export function Pagination({ total, address: { page, change } }: { total: number; address: TableAddress }) {
  const t = useTranslations('shell.table')
  const last = Math.min(total, page * PAGE_SIZE)
  const turn = (to: number) => change({ page: to > 1 ? String(to) : '' })
  return (
    <div className="flex min-h-13 items-center gap-1.5 border-t py-2 pr-3 pl-4 text-[0.8125rem] text-muted">
      <p role="status" className="mr-auto tabular-nums">
        {t('range', { first: Math.min(last, (page - 1) * PAGE_SIZE + 1), last, total })}
      </p>
      {total > PAGE_SIZE && (
        <>
          <Button size="icon" aria-label={t('previous')} disabled={page === 1} onClick={() => turn(page - 1)}>
            <ChevronLeft />
          </Button>
          <Button size="icon" aria-label={t('next')} disabled={last === total} onClick={() => turn(page + 1)}>
            <ChevronRight />
          </Button>
        </>
      )}
    </div>
  )
}
