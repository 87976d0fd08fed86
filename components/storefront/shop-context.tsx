'use client'

import Link from 'next/link'
import { type ComponentProps, createContext, type ReactNode, use } from 'react'
import { callApi } from '@/components/call-api'
import { type StorefrontLocation, storefrontPath } from '@/lib/routing/links'

interface ShopInfo {
  storeCode?: string
  location: StorefrontLocation
}

const Info = createContext<ShopInfo | null>(null)

export const ShopProvider = ({ children, ...info }: ShopInfo & { children: ReactNode }) => (
  <Info value={info}>{children}</Info>
)

export function useShop() {
  const info = use(Info)
  if (!info) throw new Error('useShop needs the storefront layout around it')
  return {
    ...info,
    href: (path: string) => storefrontPath(info.location, path),
    api: <Reply,>(path: string, body?: object) =>
      callApi<Reply>({ ...info, surface: 'storefront' }, path, body),
  }
}

/** A link within the shop, right in all three modes. `to` is a path from the shop's root. */
export function ShopLink({ to, ...props }: Omit<ComponentProps<typeof Link>, 'href'> & { to: string }) {
  return <Link href={useShop().href(to)} prefetch={false} {...props} />
}
