import { useSearchParams } from 'next/navigation'
import { PAGE_SIZE, pageNumber } from '@/lib/routing/paging'
import type { Filter } from './table-types'

export function accepts(filter: Filter, value: string): boolean {
  if (filter.kind === 'pick') return /^[1-9]\d{0,14}$/.test(value)
  // A day that does not exist, such as 30 February, comes back as another.
  if (filter.kind === 'date') return /^[12]/.test(value) && new Date(value).toJSON()?.slice(0, 10) === value
  return filter.options.some((option) => option.value === value)
}

/** A table's search, filters, sort and page, which live in the address. Values that it does not know are ignored. */
export function useTableAddress(filters: Filter[], sortKeys: string[], defaultSort: string) {
  const address = useSearchParams()
  const search = address.get('search')?.slice(0, 200) ?? ''
  const page = pageNumber(address.get('page'))
  const askedSort = address.get('sort') ?? ''
  const sort = sortKeys.includes(askedSort.replace(/^-/, '')) ? askedSort : defaultSort
  const chosen = Object.fromEntries(
    filters.flatMap((filter) => {
      const value = address.get(filter.name)
      return value !== null && accepts(filter, value) ? [[filter.name, value]] : []
    }),
  )

  /** Any change but the page's own leads back to the first page. */
  function change(values: Record<string, string>, { replace = false } = {}) {
    const next = new URLSearchParams(window.location.search)
    for (const [name, value] of Object.entries({ page: '', ...values })) {
      if (value) next.set(name, value)
      else next.delete(name)
    }
    window.history[replace ? 'replaceState' : 'pushState'](
      null,
      '',
      next.size > 0 ? `?${next}` : window.location.pathname,
    )
  }

  const paging = { skip: String((page - 1) * PAGE_SIZE), limit: String(PAGE_SIZE) }
  return {
    search,
    page,
    sort,
    chosen,
    change,
    isNarrowed: search !== '' || page > 1 || Object.keys(chosen).length > 0,
    clear: () =>
      change(Object.fromEntries(['search', ...filters.map(({ name }) => name)].map((name) => [name, '']))),
    query: new URLSearchParams({ ...chosen, search, sort, ...paging }).toString(),
  }
}

export type TableAddress = ReturnType<typeof useTableAddress>
