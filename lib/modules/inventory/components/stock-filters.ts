import { useQuery } from '@tanstack/react-query'
import { useSearchParams } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import type { Filter } from '@/components/shell/table/table-types'
import { type LevelView, locationName } from '../shapes'

/** The store to which an admin has narrowed the page, or whose own pages they are on. */
export function useChosenStore(): number | undefined {
  const id = Number(useSearchParams().get('store_id'))
  const { surface, storeId } = useDashboard()
  return storeId ?? (surface === 'admin' && Number.isSafeInteger(id) && id > 0 ? id : undefined)
}

/** Whether the rows may be of several stores. */
export function useIsAcrossStores(): boolean {
  const [{ surface }, storeId] = [useDashboard(), useChosenStore()]
  return surface === 'admin' && !storeId
}

export function useLocations(storeId: number | undefined): string[] {
  const { api, surface, storeId: namedInEveryCall } = useDashboard()
  const path = `/inventory/locations${surface === 'admin' && !namedInEveryCall ? `?store_id=${storeId}` : ''}`
  const { data } = useQuery({
    queryKey: [path],
    queryFn: () => api<{ locations: string[] }>(path),
    enabled: surface !== 'admin' || storeId !== undefined,
  })
  return data?.locations ?? []
}

export function useStoreFilter(): Filter[] {
  const [t, { api, surface }] = [useTranslations('inventory'), useDashboard()]
  if (surface !== 'admin') return []
  async function ask(query: Record<string, string>) {
    const { stores } = await api<{ stores: { id: number; name: string; store_code: string }[] }>(
      `/inventory/stores?${new URLSearchParams(query)}`,
    )
    return stores.map(({ id, name, store_code }) => ({ id, label: name, detail: store_code }))
  }
  return [
    {
      kind: 'pick',
      name: 'store_id',
      label: t('all_stores'),
      search: (search) => ask({ search }),
      find: async (id) => (await ask({ id: String(id) }))[0],
    },
  ]
}

export function useLocationFilter(): Filter[] {
  const t = useTranslations('inventory')
  // The one in the address counts before the others have loaded.
  const asked = useSearchParams().get('location')
  const known = useLocations(useChosenStore())
  const chosen = asked && locationName().safeParse(asked).success ? [asked] : []
  if (known.length < 2 && chosen.length === 0) return []
  const options = [...new Set([...known, ...chosen])].map((name) => ({ value: name, label: name }))
  return [{ name: 'location', label: t('all_locations'), options }]
}

/** A product or one of its variants, found by its stock. */
export function useItemFilter(name: 'product_id' | 'variant_id'): Filter[] {
  const [t, { api }, storeId] = [useTranslations('inventory'), useDashboard(), useChosenStore()]
  async function ask(query: Record<string, string>) {
    const within = new URLSearchParams({
      ...query,
      limit: '30',
      ...(storeId && { store_id: String(storeId) }),
    })
    const { inventory } = await api<{ inventory: LevelView[] }>(`/inventory?${within}`)
    const choices = inventory.map(({ label, sku, ...ids }) =>
      // A variant's label is its product's title, then its options.
      name === 'product_id'
        ? { id: ids[name], label: label.split(' · ')[0] ?? label }
        : { id: ids[name], label, detail: sku },
    )
    return [...new Map(choices.map((choice) => [choice.id, choice])).values()]
  }
  // The search box finds items too, so this only shows, and clears, what a link has chosen.
  if (!useSearchParams().has(name)) return []
  return [
    {
      kind: 'pick',
      name,
      label: t('all_items'),
      search: (search) => ask({ search }),
      find: async (id) => (await ask({ [name]: String(id) }))[0],
    },
  ]
}
