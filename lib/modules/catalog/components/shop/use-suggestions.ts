import { useEffect, useEffectEvent, useState } from 'react'
import { useShop } from '@/components/storefront/shop-context'
import type { Suggestion } from '../../search/shapes'

const PAUSE_MS = 120

interface Found {
  suggestions: Suggestion[]
  total: number
}

/** The products for what has been typed. The last ones stay while the next load; if that fails, there are none. */
export function useSuggestions(typed: string): Found | undefined {
  const { api } = useShop()
  const [found, setFound] = useState<Found>()
  const search = typed.trim()

  const ask = useEffectEvent(async (signal: AbortSignal) => {
    const path = `/products/suggestions?${new URLSearchParams({ search })}`
    const reply = await api<Found>(path, undefined, { signal }).catch(() => undefined)
    if (!signal.aborted) setFound(reply)
  })
  useEffect(() => {
    if (search.length < 2) return setFound(undefined)
    const request = new AbortController()
    const timer = setTimeout(() => ask(request.signal), PAUSE_MS)
    return () => {
      clearTimeout(timer)
      request.abort()
    }
  }, [search])

  return found
}
