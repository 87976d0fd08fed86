import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'

/** A link that a merchant gave: to a page of the shop, or to another site. */
export function ThemeLink({ to, ...props }: { to: string; className?: string; children: ReactNode }) {
  return to.startsWith('/') ? <ShopLink to={to} {...props} /> : <a href={to} rel="noopener" {...props} />
}
