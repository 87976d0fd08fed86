'use client'

import Link from 'next/link'
import { usePathname, useRouter } from 'next/navigation'
import { type ComponentProps, createContext, type ReactNode, use, useEffect, useRef, useState } from 'react'
import { callApi } from '@/components/call-api'
import { type StorefrontLocation, storefrontPath } from '@/lib/routing/links'

interface ShopInfo {
  storeCode?: string
  location: StorefrontLocation
}

const Info = createContext<ShopInfo | null>(null)

const FRESH_MS = 2000

export function ShopProvider({ children, ...info }: ShopInfo & { children: ReactNode }) {
  const [pathname, router, root] = [usePathname(), useRouter(), storefrontPath(info.location, '/')]
  const shown = useRef<{ pathname: string; at: number }>(undefined)
  // Next keeps the frame from page to page, and a prefetched page for 30 seconds. Both show at once, and are then renewed.
  useEffect(() => {
    const last = shown.current ?? { pathname, at: 0 }
    const isPublic = PUBLIC_PAGE.test(pathname.slice(root.replace(/\/$/, '').length) || '/')
    const isStale = last.pathname !== pathname && isPublic && performance.now() - last.at > FRESH_MS
    shown.current = { pathname, at: isStale ? performance.now() : last.at }
    if (isStale) router.refresh()
  }, [pathname, router, root])
  return <Info value={info}>{children}</Info>
}

export function useShop() {
  const info = use(Info)
  if (!info) throw new Error('useShop needs the storefront layout around it')
  return {
    ...info,
    href: (path: string) => storefrontPath(info.location, path),
    api: <Reply,>(
      path: string,
      body?: object,
      { signal, method }: { signal?: AbortSignal; method?: string } = {},
    ) => callApi<Reply>({ ...info, surface: 'storefront' }, path, body, signal, method),
  }
}

/** Pages that are the same for everyone. A cart or an account that was fetched ahead could be out of date. */
const PUBLIC_PAGE = /^\/($|\?|(products|categories|pages)\b)/

/** A pointer that only passes over a link is gone by then. */
const DWELL_MS = 60

/**
 * A link within the shop, right in all three modes. `to` is a path from the shop's root. A public page is
 * fetched once a pointer rests on its link, or a finger or the keyboard's focus lands there.
 */
export function ShopLink({ to, ...props }: Omit<ComponentProps<typeof Link>, 'href'> & { to: string }) {
  const [isWanted, setWanted] = useState(false)
  const timer = useRef<number>(undefined)
  const intend = () => {
    window.clearTimeout(timer.current)
    timer.current = window.setTimeout(() => setWanted(true), DWELL_MS)
  }
  const drop = () => {
    window.clearTimeout(timer.current)
    setWanted(false)
  }
  const intent = { onPointerEnter: intend, onFocus: intend, onPointerLeave: drop, onBlur: drop }
  return (
    <Link href={useShop().href(to)} prefetch={isWanted} {...(PUBLIC_PAGE.test(to) && intent)} {...props} />
  )
}
